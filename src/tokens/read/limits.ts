import { refuse } from '../model/problems.ts';

/** The largest token file that is read, in bytes. */
export const MAX_FILE_SIZE = 10 * 1024 * 1024;

/** How deep a file may nest, and how long a chain of aliases may be. */
export const MAX_DEPTH = 64;

/** How many tokens a small file may grow to, by naming groups or sets again and again. */
export const MAX_TOKENS = 200_000;

export function refuseDepth(file: string): never {
  return refuse({ file, cause: `The file is nested more than ${MAX_DEPTH} levels deep.` });
}
