import { defineConfig, type UserConfig } from 'tsdown';
import { bundledLicences } from './scripts/bundled-licences.ts';

const shared: UserConfig = {
  target: 'es2022',
  fixedExtension: false,
  clean: false,
  report: false,
  checks: { pluginTimings: false },
};

/** Needs no type checker, so it suits only entries whose exports are all annotated. */
const quickTypes = { generator: 'oxc' } as const;

export default defineConfig([
  // A file for each module, so that bundlers drop what an app doesn't use, and so that the Vite
  // plugin can swap the presets.
  {
    ...shared,
    entry: [
      'src/index.ts',
      'src/globals.ts',
      'src/core/inspect.ts',
      'src/studio/seam.ts',
      'src/registration/provided.ts',
      'src/components/transition/adapt-panels.ts',
      'src/components/transition/adapt-transition-group.ts',
      'src/quasar/runtime/index.ts',
    ],
    platform: 'neutral',
    unbundle: true,
    root: 'src',
    // Folds constants, which esbuild doesn't do for an app. Names and line breaks stay.
    minify: { compress: true, mangle: false, codegen: { removeWhitespace: false } },
    dts: true,
  },
  // One file, for a page that has no bundler to fill in `process.env`.
  {
    ...shared,
    entry: 'src/when-visible.ts',
    platform: 'browser',
    define: { 'process.env.NODE_ENV': '"production"' },
    dts: quickTypes,
  },
  {
    ...shared,
    entry: {
      index: 'src/extension/quasar/index.ts',
      install: 'src/extension/quasar/install.ts',
      uninstall: 'src/extension/quasar/uninstall.ts',
      'variables-loader': 'src/extension/quasar/variables-loader.ts',
      'imports-loader': 'src/extension/on-demand/webpack-loader.ts',
      'marks-loader': 'src/extension/marks/loader.ts',
      'quasar-css-loader': 'src/extension/quasar-motion/webpack-loader.ts',
      prompts: 'src/extension/quasar/prompts.ts',
      vite: 'src/extension/vite/index.ts',
      nuxt: 'src/extension/nuxt/index.ts',
      storybook: 'src/extension/storybook/preset.ts',
      tailwind: 'src/extension/tailwind/plugin.ts',
      cli: 'src/cli/index.ts',
    },
    outDir: 'dist/extension',
    platform: 'node',
    plugins: [bundledLicences],
    deps: { neverBundle: ['vite', /^storybook\//] },
    dts: quickTypes,
  },
]);
