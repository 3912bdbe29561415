import { defineConfig } from 'vitest/config';
import { chromiumOptions } from './scripts/chromium.ts';

// The projects load side by side, and one would take another's half-unpacked Chromium for whole.
await chromiumOptions();

export default defineConfig({
  test: { projects: ['tests/*/vitest.config.ts'] },
});
