import { quasar, transformAssetUrls } from '@quasar/vite-plugin';
import vue from '@vitejs/plugin-vue';
import { fileURLToPath } from 'node:url';
import type { Plugin as PostcssPlugin } from 'postcss';
import rtlcss from 'postcss-rtlcss';
import type { UserConfig } from 'vite';
import { sourceAliases } from '../scripts/source-aliases.ts';
import { apiPlugin } from './read-api.ts';
import { seriesPlugin } from './series.ts';

const mirror = rtlcss({ mode: 'override' });

/** Quasar needs mirrored rules for RTL. Our own styles use logical properties, and stay as they are. */
const mirrorQuasar: PostcssPlugin = {
  postcssPlugin: 'mirror-quasar',
  Once: (root, helpers) =>
    /node_modules.quasar/.test(root.source?.input.file ?? '')
      ? mirror.Once?.(root, helpers)
      : undefined,
};

export const viteConfig: UserConfig = {
  plugins: [
    apiPlugin(),
    seriesPlugin,
    vue({ template: { transformAssetUrls } }),
    quasar({ sassVariables: fileURLToPath(new URL('quasar.variables.scss', import.meta.url)) }),
  ],
  resolve: { alias: sourceAliases },
  css: { postcss: { plugins: [mirrorQuasar] } },
  build: { chunkSizeWarningLimit: 4000, reportCompressedSize: false },
};
