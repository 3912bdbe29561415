import { defineProject } from 'vitest/config';

export default defineProject({
  test: {
    name: 'studio',
    globalSetup: ['../support/static-storybook.ts', './support/static-studio.ts'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
    maxWorkers: 2,
    sequence: { groupOrder: 4 },
  },
});
