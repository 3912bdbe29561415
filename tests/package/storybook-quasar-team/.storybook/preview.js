import '@quasar/extras/material-icons/material-icons.css';
import 'quasar/src/css/index.sass';

import addonA11y from '@storybook/addon-a11y';
import { definePreview, setup } from '@storybook/vue3-vite';
import { Quasar } from 'quasar';
import { AnimatePlugin } from 'quasar-app-extension-animate';

setup((app) => {
  app.use(Quasar).use(AnimatePlugin, { presets: { card: { effect: 'blurIn', duration: 333 } } });
});

export default definePreview({ addons: [addonA11y()] });
