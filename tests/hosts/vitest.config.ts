import { defineProject } from 'vitest/config';

export default defineProject({
  test: {
    name: 'hosts',
    globalSetup: './support/global-setup.ts',
    // Installs and builds are slow on a cold cache.
    testTimeout: 480_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 60_000 } },
    maxWorkers: 2,
    sequence: { groupOrder: 4 },
  },
});
