// Prints the first screen's styles and markup.

import vue from '@vitejs/plugin-vue';
import { mkdir, mkdtemp, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'vite';
import { fromRoot } from '../../scripts/from-root.ts';
import { sourceAliases } from '../../scripts/source-aliases.ts';

const ADDON_MODULE = 'virtual:animate-storybook';

/** All that a link to a story needs of the addon. */
const addonStandIn: Plugin = {
  name: 'animate:addon-stand-in',
  resolveId: (id) => (id === ADDON_MODULE ? id : undefined),
  load: (id) => (id === ADDON_MODULE ? `export const titlePrefix = '';` : undefined),
};

// Under node_modules, so that the built page finds Vue.
const cache = fromRoot('node_modules/.cache');
await mkdir(cache, { recursive: true });
const outDir = await mkdtemp(join(cache, 'first-screen-'));
try {
  await build({
    configFile: false,
    root: fromRoot('.'),
    logLevel: 'error',
    plugins: [addonStandIn, vue()],
    resolve: { alias: sourceAliases },
    build: {
      ssr: join(import.meta.dirname, 'page.ts'),
      ssrEmitAssets: true,
      outDir,
      rolldownOptions: { output: { entryFileNames: 'page.mjs', assetFileNames: 'page.css' } },
    },
  });
  const css = await readFile(join(outDir, 'page.css'), 'utf8');
  const { body } = await import(pathToFileURL(join(outDir, 'page.mjs')).href);
  console.log(JSON.stringify({ css, body }));
} finally {
  await rm(outDir, { recursive: true });
}
