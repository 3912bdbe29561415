import { fileURLToPath } from 'node:url';
import { sourceAliases } from '../../../scripts/source-aliases.ts';

/** What the behaviour tests need in any browser. */
export const baseConfig = {
  root: fileURLToPath(new URL('..', import.meta.url)),
  define: {
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
  resolve: {
    alias: [...sourceAliases, { find: /^vue$/, replacement: 'vue/dist/vue.esm-bundler.js' }],
  },
  optimizeDeps: {
    include: [
      'vue',
      'vue/server-renderer',
      'vue-router',
      'vue-router/experimental',
      'vue-router-4',
      'quasar',
      'quasar-2.18',
      'fast-check',
      'postcss-value-parser',
      'swiper',
      'tailwindcss',
    ],
  },
  test: {
    setupFiles: ['./support/setup.ts'],
    testTimeout: 30_000,
    expect: { poll: { timeout: 8000, interval: 10 } },
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      viewport: { width: 800, height: 600 },
    },
  },
};
