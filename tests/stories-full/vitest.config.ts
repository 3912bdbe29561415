import { defineProject } from 'vitest/config';

// The slow half of the Storybook's tests, which `.ci/run` runs and `npm test` doesn't.
export default defineProject({
  test: {
    name: 'stories-full',
    globalSetup: ['../support/published-storybook.ts'],
    testTimeout: 120_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 20_000 } },
    maxWorkers: 2,
    sequence: { groupOrder: 2 },
  },
});
