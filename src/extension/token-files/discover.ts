import { basename, resolve } from 'node:path';
import { glob } from 'tinyglobby';

const EXTENSIONS = ['json', 'json5', 'yaml', 'yml'];

export const STUDIO_FILE_NAME = 'studio.motion.tokens.json';

/** Whether a file of this name is read wherever it lies in a source folder. */
export const isTokenFile = (path: string): boolean =>
  EXTENSIONS.some((extension) => path.endsWith(`.motion.tokens.${extension}`));

/** The absolute paths that a pattern matches, in a fixed order. */
export async function findFiles(pattern: string, cwd: string, ignore?: string): Promise<string[]> {
  const paths = await glob(pattern, { cwd, ignore, expandDirectories: false });
  return paths.sort().map((path) => resolve(cwd, path));
}

export const findTokenFiles = (dir: string): Promise<string[]> =>
  findFiles(`**/*.motion.tokens.{${EXTENSIONS.join(',')}}`, dir, '**/node_modules/**');

/** The Studio's file among one folder's token files: of several, the one nearest the top. */
export function studioFileAmong(paths: string[]): string | undefined {
  const depth = (path: string): number => path.split(/[\\/]/).length;
  return paths
    .filter((path) => basename(path) === STUDIO_FILE_NAME)
    .sort((a, b) => depth(a) - depth(b))[0];
}
