import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PACKAGE_NAME } from '../package-paths.ts';

export const STUDIO_PATH = '/__animate/';

/** A base as hosts give it, such as `./`, `shop` or a whole URL, as a path between two slashes. */
export const basePath = (base = '/'): string =>
  new URL(base, 'http://localhost').pathname.replace(/\/?$/, '/');

/** The prebuilt page. It is found from the manifest, so that this also works from source. */
export const pageFolder = (): string =>
  join(
    createRequire(import.meta.url).resolve(`${PACKAGE_NAME}/package.json`),
    '../dist/studio/app',
  );
