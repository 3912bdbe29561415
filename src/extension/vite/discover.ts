import { relative } from 'node:path';
import { glob } from 'tinyglobby';
import { readTokens, type ReadOptions, type ReadResult } from '../../tokens/index.ts';
import { mapAll } from '../../tokens/problems.ts';
import { loadTokenFile } from '../files.ts';
import { withSlashes } from '../package-paths.ts';

export const TOKEN_FILE_SUFFIX = '.motion.tokens.json';

export async function findTokenFiles(dir: string): Promise<string[]> {
  const paths = await glob(`**/*${TOKEN_FILE_SUFFIX}`, {
    cwd: dir,
    absolute: true,
    ignore: '**/node_modules/**',
  });
  return paths.sort();
}

/** Reads the files as one set. Messages name each by its path from the app's root. */
export async function readTokenFiles(
  root: string,
  paths: string[],
  options: ReadOptions,
): Promise<ReadResult> {
  const files = mapAll(paths, (path) => loadTokenFile(path, withSlashes(relative(root, path))));
  return readTokens(files, options);
}
