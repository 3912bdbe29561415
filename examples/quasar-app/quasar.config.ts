import { defineConfig } from '#q-app';

// Nothing here is about motion: the entry in quasar.extensions.json is the whole set-up.
export default defineConfig(() => ({
  css: [
    '~@fontsource-variable/fraunces/wght.css',
    '~@fontsource-variable/geist/wght.css',
    'app.scss',
  ],
  build: { typescript: { strict: true, vueShim: true }, vueRouterMode: 'history' },
  framework: { plugins: ['Notify'] },
  devServer: { host: 'localhost', open: false },
  ssr: { middlewares: ['render'] },
}));
