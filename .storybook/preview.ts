import './preview.css';

import { setup, type Preview } from '@storybook/vue3-vite';
import { replayKey } from '../src/stories/shared/replay.ts';
import { withStage } from '../src/stories/shared/with-stage.ts';
import { applyAppearance } from './appearance.ts';
import { replayPageChange } from './replay-page-change.ts';
import { globalTypes, viewports } from './toolbar.ts';

/** The addon's pages bring their own stage, and few need Quasar. */
const isFromAddon = (tags: string[]): boolean => tags.includes('motion-manual');

setup(async (app, context) => {
  if (!context) return;
  const needsQuasar = context.parameters.quasar ?? !isFromAddon(context.tags);
  if (needsQuasar) (await import('./quasar.ts')).installQuasar(app);
  context.parameters.install?.(app);
  const { $router } = app.config.globalProperties;
  if ($router) app.provide(replayKey, replayPageChange($router));
});

const preview: Preview = {
  globalTypes,
  initialGlobals: { theme: 'auto', direction: 'ltr' },
  decorators: [
    (story, context) => {
      applyAppearance(context.globals);
      return isFromAddon(context.tags) ? story() : withStage(story, context);
    },
  ],
  parameters: {
    layout: 'fullscreen',
    // These stories are about motion, and their tests watch it.
    animate: { settle: false },
    a11y: { test: 'error' },
    controls: { expanded: true, disableSaveFromUI: true },
    docs: {
      renderer: async () => (await import('./docs.ts')).createDocsRenderer(),
      codePanel: true,
    },
    viewport: { options: viewports },
    // Only the filmstrips come to rest, and they opt in.
    chromatic: { disableSnapshot: true },
  },
};

export default preview;
