import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { refuse } from '../tokens/model/problems.ts';
import { assertFileSize, type TokenFile } from '../tokens/read/decode.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder. Name the files in it.',
  EACCES: 'There is no permission to read it.',
};

/** Loads a token file that messages will call `name`. One that is too large is never read. */
export function loadTokenFile(path: string, name = path): TokenFile {
  try {
    assertFileSize(name, statSync(path).size);
    return { name, content: readFileSync(path) };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    return refuse({ file: name, cause: CAUSES[code] ?? message });
  }
}

/** Leaves an unchanged file alone, so that watchers stay quiet. */
export function writeIfChanged(path: string, content: string): void {
  if (existsSync(path) && readFileSync(path, 'utf8') === content) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** Whether a path is the folder or lies under it. It doesn't follow links. */
export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}
