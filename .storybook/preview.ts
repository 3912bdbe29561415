import '@quasar/extras/material-icons/material-icons.css';
import 'quasar/src/css/index.sass';
import 'quasar-app-extension-animate/css';
import 'quasar-app-extension-animate/css/catalog';
import '../src/stories/shared/styles.css';
import './docs.css';

import { setup, type Preview } from '@storybook/vue3-vite';
import { Dialog, Notify, Quasar } from 'quasar';
import { withStage } from '../src/stories/shared/with-stage.ts';
import { ThemedDocsContainer } from './docs-container.ts';
import { DocsPage } from './docs-page.ts';
import { applyToolbar, globalTypes, viewports } from './toolbar.ts';

setup((app, context) => {
  app.use(Quasar, { plugins: { Dialog, Notify } });
  context?.parameters.install?.(app);
});

const preview: Preview = {
  globalTypes,
  initialGlobals: { theme: 'auto', motion: 'user', speed: '1x', direction: 'ltr' },
  decorators: [
    withStage,
    (story, { globals }) => {
      applyToolbar(globals);
      return story();
    },
  ],
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    controls: { expanded: true, disableSaveFromUI: true },
    docs: { container: ThemedDocsContainer, page: DocsPage, codePanel: true },
    viewport: { options: viewports },
    // Only the filmstrips come to rest, and they opt in.
    chromatic: { disableSnapshot: true },
  },
};

export default preview;
