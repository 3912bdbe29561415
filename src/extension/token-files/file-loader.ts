import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { quote, refuse } from '../../tokens/model/problems.ts';
import type { LoadFile } from '../../tokens/read/layouts/file-set.ts';
import type { ReadOptions } from '../../tokens/read/read-tokens.ts';
import { isInside, loadTokenFile } from '../files.ts';
import { createSassCompiler } from './sass-compiler.ts';

/**
 * Loads the files that a resolver names, from under its own folder or the project's and nowhere
 * else. Both names are from `root`.
 */
export function createFileLoader(root: string, onPath?: (path: string) => void): LoadFile {
  return (name, from) => {
    const path = resolve(root, name);
    const folders = [root, dirname(resolve(root, from))];
    const exists = existsSync(path);
    // A link counts by where it leads.
    const isAllowed = exists
      ? folders.some((folder) => isInside(realpathSync(folder), realpathSync(path)))
      : folders.some((folder) => isInside(folder, path));
    if (!isAllowed) {
      const cause = `It names ${quote(name)}, which is outside both its own folder and the project.`;
      refuse({ file: from, cause });
    }
    onPath?.(path);
    return exists && statSync(path).isFile() ? loadTokenFile(path, name) : undefined;
  };
}

/** What the reader needs of a project on the disk. `onPath` hears of each further file it opens. */
export const diskAccess = (
  root: string,
  onPath?: (path: string) => void,
): Pick<ReadOptions, 'loadFile' | 'compileSass'> => ({
  loadFile: createFileLoader(root, onPath),
  compileSass: createSassCompiler(root, onPath),
});
