import { playwright } from '@vitest/browser-playwright';
import { mergeConfig } from 'vitest/config';
import { chromiumOptions } from '../../scripts/chromium.ts';
import { baseConfig } from './support/base-config.ts';
import { traceCommands } from './support/trace-commands.ts';

export default mergeConfig(baseConfig, {
  test: {
    name: 'browser',
    // These tests mostly wait for frames.
    maxWorkers: 3,
    sequence: { groupOrder: 1 },
    browser: {
      // Real scrollbars, since some tests are about them.
      provider: playwright({
        launchOptions: { ...(await chromiumOptions()), ignoreDefaultArgs: ['--hide-scrollbars'] },
      }),
      instances: [{ browser: 'chromium' }],
      commands: {
        emulateMedia: (context, media) => context.page.emulateMedia(media),
        ...traceCommands,
      },
    },
  },
});
