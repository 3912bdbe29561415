import { fileURLToPath } from 'node:url';
import type { Alias } from 'vite';

const sources: Record<string, string> = {
  '': 'index.ts',
  '/when-visible': 'when-visible.ts',
  '/css': 'scss/css.scss',
  '/css/catalog': 'scss/generated/catalog.css',
  '/css/transitions': 'scss/generated/transitions.css',
  '/scss': 'scss/_index.scss',
};

/** Lets stories and tests import the package by its name, as users do, and get the source. */
export const sourceAliases: Alias[] = Object.entries(sources).map(([subpath, file]) => ({
  find: new RegExp(`^quasar-app-extension-animate${subpath}$`),
  replacement: fileURLToPath(new URL(`../src/${file}`, import.meta.url)),
}));
