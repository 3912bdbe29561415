import { defineProject } from 'vitest/config';

export default defineProject({
  test: {
    name: 'visual',
    globalSetup: ['../support/static-storybook.ts', 'prepare-run.ts'],
    testTimeout: 90_000,
    hookTimeout: 90_000,
    maxWorkers: 2,
    sequence: { groupOrder: 2 },
  },
});
