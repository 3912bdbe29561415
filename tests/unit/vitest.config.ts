import { defineProject } from 'vitest/config';
import { sourceAliases } from '../../scripts/source-aliases.ts';

export default defineProject({
  resolve: { alias: sourceAliases },
  test: { name: 'unit', testTimeout: 60_000, sequence: { groupOrder: 0 } },
});
