import { defineProject } from 'vitest/config';

export default defineProject({
  test: {
    name: 'stories',
    globalSetup: ['../support/static-storybook.ts'],
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 20_000 } },
    maxWorkers: 2,
    sequence: { groupOrder: 2 },
  },
});
