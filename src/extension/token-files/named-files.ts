import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { isDynamicPattern } from 'tinyglobby';
import { refuse } from '../../tokens/model/problems.ts';
import { findFiles } from './discover.ts';

async function findUnder(folder: string, entry: string): Promise<string[]> {
  const path = resolve(folder, entry);
  if (existsSync(path)) return [path];
  return isDynamicPattern(entry) ? findFiles(entry, folder) : [];
}

/** Few packages list their token files in `exports`, so a package's folder is tried as well. */
async function findInPackage(root: string, entry: string): Promise<string[]> {
  const require = createRequire(resolve(root, 'package.json'));
  try {
    return [require.resolve(entry)];
  } catch {
    for (const folder of require.resolve.paths(entry) ?? []) {
      const paths = await findUnder(folder, entry);
      if (paths.length > 0) return paths;
    }
    return [];
  }
}

/** The files that one entry of the `files` option names: from the root, or else in a package. */
export async function findNamedFiles(
  root: string,
  entry: string,
  namedBy = 'The "files" option',
): Promise<string[]> {
  let paths = await findUnder(root, entry);
  if (paths.length === 0 && !entry.startsWith('.') && !isAbsolute(entry)) {
    paths = await findInPackage(root, entry);
  }
  if (paths.length > 0) return paths;
  const cause = `${namedBy} names this, but neither the project nor a package has it.`;
  return refuse({ file: entry, cause });
}
