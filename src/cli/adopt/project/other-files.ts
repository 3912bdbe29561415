import { realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isInside } from '../../../extension/files.ts';
import { withSlashes } from '../../../extension/package-paths.ts';
import { SourceFile } from '../source/source-file.ts';
import { repositoryOf } from './git.ts';
import { readJson, type Dependencies } from './packages.ts';
import { LARGEST_FILE, listFiles, NOT_SERVED, readSource, TEXT } from './read-files.ts';

/** The files of the packages beside the app, in its repository, that it depends on. */
function siblingFiles(root: string, dependencies: Dependencies): [top: string, names: string[]] {
  const found = repositoryOf(root);
  const top = found ? realpathSync.native(found) : root;
  const names =
    top === root ? [] : listFiles(top).filter((name) => !isInside(root, join(top, name)));
  const folders = names
    .flatMap((name) => /^.+\/(?=package\.json$)/.exec(name) ?? [])
    .filter((folder) =>
      Object.hasOwn(dependencies, String(readJson(join(top, folder), 'package.json').name)),
    );
  return [top, names.filter((name) => folders.some((folder) => name.startsWith(folder)))];
}

/** Reads the text that may reach the app's pages from outside its source, only to search it. */
export function readOtherFiles(
  root: string,
  unread: string[],
  dependencies: Dependencies,
): SourceFile[] {
  const readAll = (folder: string, names: string[]): SourceFile[] =>
    names
      .filter((name) => TEXT.test(name) && !NOT_SERVED.test(name))
      .map((name) => readSource(folder, name, LARGEST_FILE * 16))
      .filter((file) => file instanceof SourceFile)
      .map((file) => new SourceFile(withSlashes(relative(root, join(folder, file.name))), file));
  return [...readAll(root, unread), ...readAll(...siblingFiles(root, dependencies))];
}
