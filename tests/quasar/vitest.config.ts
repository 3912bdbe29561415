import { playwright } from '@vitest/browser-playwright';
import { readFileSync } from 'node:fs';
import { mergeConfig } from 'vitest/config';
import { chromiumOptions } from '../../scripts/chromium.ts';
import { fromRoot } from '../../scripts/from-root.ts';
import { rewriteStylesheet } from '../../src/extension/quasar-motion/stylesheet.ts';
import { baseConfig } from '../browser/support/base-config.ts';
import { traceCommands } from '../browser/support/trace-commands.ts';

/**
 * The stylesheet of an installed Quasar: with the option, or, with no `except`, as released. It
 * stands for the `%` of `within`, an app's stylesheet that imports it.
 */
function quasarStylesheet(_context, name: string, within: string, except?: string[]) {
  const dir = fromRoot(`node_modules/${name}`);
  const css = within.replace('%', () => readFileSync(`${dir}/dist/quasar.prod.css`, 'utf8'));
  return except ? rewriteStylesheet(css, { dir, except }, console.error) : css;
}

export default mergeConfig(
  { ...baseConfig, root: import.meta.dirname, test: { ...baseConfig.test, setupFiles: [] } },
  {
    optimizeDeps: { include: ['quasar-2.18'] },
    test: {
      name: 'quasar',
      maxWorkers: 2,
      sequence: { groupOrder: 20 },
      browser: {
        provider: playwright({
          launchOptions: { ...(await chromiumOptions()), ignoreDefaultArgs: ['--hide-scrollbars'] },
        }),
        instances: [{ browser: 'chromium' }],
        commands: {
          quasarStylesheet,
          ...traceCommands,
          parkMouse: (context) => context.page.mouse.move(-1, -1),
          emulateMedia: (context, media) => context.page.emulateMedia(media),
        },
      },
    },
  },
);
