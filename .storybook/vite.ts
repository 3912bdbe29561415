import { quasar, transformAssetUrls } from '@quasar/vite-plugin';
import vue from '@vitejs/plugin-vue';
import { fileURLToPath } from 'node:url';
import type { Plugin as PostcssPlugin } from 'postcss';
import rtlcss from 'postcss-rtlcss';
import { mergeConfig, type Plugin, type UserConfig } from 'vite';
import { buildStudio } from '../scripts/build-studio.ts';
import { sourceAliases } from '../scripts/source-aliases.ts';
import { apiPlugin } from '../scripts/read-api.ts';

const mirror = rtlcss({ mode: 'override' });

/** Quasar needs mirrored rules for RTL. Our own styles use logical properties, and stay as they are. */
const mirrorQuasar: PostcssPlugin = {
  postcssPlugin: 'mirror-quasar',
  Once: (root, helpers) =>
    /node_modules.quasar/.test(root.source?.input.file ?? '')
      ? mirror.Once?.(root, helpers)
      : undefined,
};

const noDocgen: Plugin = {
  name: 'animate:no-docgen',
  enforce: 'pre',
  apply: 'build',
  resolveId: (source, importer) =>
    source === 'storybook/internal/docs-tools' && importer?.includes('/@storybook/vue3/')
      ? fileURLToPath(new URL('no-docgen.ts', import.meta.url))
      : undefined,
};

const viteConfig: UserConfig = {
  plugins: [
    apiPlugin(),
    noDocgen,
    vue({ template: { transformAssetUrls } }),
    quasar({ sassVariables: fileURLToPath(new URL('quasar.variables.scss', import.meta.url)) }),
  ],
  resolve: { alias: sourceAliases },
  optimizeDeps: { include: ['postcss-value-parser'] },
  css: { postcss: { plugins: [mirrorQuasar] } },
  build: {
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
};

export async function viteFinal(base: UserConfig): Promise<UserConfig> {
  // The addon runs from source here, but serves the Studio's page from `dist`.
  await buildStudio();
  // No story here has a template in a string, so the preview needs no template compiler.
  const plugins = base.plugins?.filter(
    (plugin) => (plugin as Plugin | undefined)?.name !== 'storybook:vue-template-compilation',
  );
  return mergeConfig({ ...base, plugins }, viteConfig);
}
