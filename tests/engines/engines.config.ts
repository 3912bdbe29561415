import { mergeConfig } from 'vitest/config';
import { baseConfig } from '../browser/support/base-config.ts';
import { firefox, webkit } from './providers.ts';

const engines = { firefox, webkit };
const engine = process.env.ENGINE;
if (!engines[engine]) throw new Error('Set ENGINE to firefox or webkit.');

export default mergeConfig(baseConfig, {
  cacheDir: `../../node_modules/.cache/${engine}`,
  test: {
    // What is under chromium/ needs a keyboard, media emulation or the DevTools protocol.
    include: ['*.test.ts'],
    fileParallelism: false,
    browser: { provider: engines[engine], instances: [{ browser: engine }] },
  },
});
