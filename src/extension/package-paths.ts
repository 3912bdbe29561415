import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PACKAGE_NAME = 'quasar-app-extension-animate';

/** Vite's ids and Quasar's generated imports use `/` on every system. */
export const withSlashes = (path: string): string => path.replaceAll('\\', '/');

/** The absolute path of a file in the built package. */
export const fromDist = (path: string): string =>
  withSlashes(fileURLToPath(new URL(`../${path}`, import.meta.url)));

/** The same for a script of the runtime, named with no extension: our Storybook runs the sources. */
export const runtimeScript = (name: string): string =>
  fromDist(`${name}${extname(import.meta.url).startsWith('.ts') ? '.ts' : '.js'}`);
