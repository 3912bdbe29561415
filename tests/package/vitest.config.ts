import { defineProject } from 'vitest/config';

export default defineProject({
  test: {
    name: 'package',
    globalSetup: './support/global-setup.ts',
    // Installs and builds are slow on a cold cache.
    testTimeout: 180_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 30_000 } },
    maxWorkers: 2,
    sequence: { groupOrder: 4 },
  },
});
