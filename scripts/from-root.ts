import { fileURLToPath } from 'node:url';

/** The absolute path of a file in the repository. */
export const fromRoot = (path: string): string =>
  fileURLToPath(new URL(`../${path}`, import.meta.url));
