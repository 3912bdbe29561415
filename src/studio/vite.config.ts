import { quasar } from '@quasar/vite-plugin';
import vue from '@vitejs/plugin-vue';
import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { fromRoot } from '../../scripts/from-root.ts';
import { sourceAliases } from '../../scripts/source-aliases.ts';

/** Vite lists the licences of the scripts that it bundles, but not of fonts. */
const fontLicences: Plugin = {
  name: 'font-licences',
  generateBundle() {
    const source = ['geist', 'geist-mono', 'bricolage-grotesque']
      .map((font) => readFileSync(fromRoot(`node_modules/@fontsource-variable/${font}/LICENSE`)))
      .join('\n\n');
    this.emitFile({ type: 'asset', fileName: 'licenses-fonts.txt', source });
  },
};

export default defineConfig({
  base: './',
  plugins: [vue(), quasar({ sassVariables: false }), fontLicences],
  resolve: { alias: sourceAliases },
  build: {
    outDir: fromRoot('dist/studio/app'),
    emptyOutDir: true,
    license: { fileName: 'licenses.md' },
    chunkSizeWarningLimit: 1000,
    reportCompressedSize: false,
  },
});
