import { accessSync, constants, existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { refuse } from '../../../tokens/model/problems.ts';
import { writeAtomically } from '../../../extension/studio/write-atomically.ts';
import { groupBy } from '../group-by.ts';
import type { Edit, SourceFile } from '../source/source-file.ts';
import { committedFiles } from './git.ts';

const MOST_NAMED = 10;

function refuseFiles(files: SourceFile[], cause: string): void {
  if (files.length === 0) return;
  const names = files.slice(0, MOST_NAMED).map(({ name }) => name);
  const more = files.length > MOST_NAMED ? ` and ${files.length - MOST_NAMED} more` : '';
  refuse({ cause: `Nothing was written. ${cause} ${names.join(', ')}${more}` });
}

function assertCommitted(root: string, files: SourceFile[]): void {
  const committed = committedFiles(root);
  if (!committed) {
    refuse({
      cause:
        'Nothing was written. This folder is not in a git repository, so the changes could not be undone. Commit it first, or add --force.',
    });
  }
  const uncommitted = files.filter(
    ({ name }) => !committed.has(name) && existsSync(join(root, name)),
  );
  refuseFiles(
    uncommitted,
    'These files have changes that are not committed. Commit them, or add --force:',
  );
}

function isWritable(path: string): boolean {
  if (!existsSync(path)) return isWritable(dirname(path));
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * Checks every file, and only then writes. Files go in the order of their first edits, so a run
 * that is cut short leaves no code that uses what isn't there.
 * @returns the names of the files
 * @throws {TokenError}
 */
export function writeChanges(root: string, edits: Edit[], force: boolean): string[] {
  const changes = groupBy(edits, ({ file }) => file);
  const files = [...changes.keys()];
  if (files.length === 0) return [];
  const pathOf = ({ name }: SourceFile): string => join(root, name);
  const contents = files.map((file) => file.encode(file.withEdits(changes.get(file)!)));

  if (!force) assertCommitted(root, files);
  const isStale = (file: SourceFile): boolean =>
    existsSync(pathOf(file))
      ? !readFileSync(pathOf(file)).equals(file.encode(file.text))
      : !!file.text;
  refuseFiles(
    files.filter(isStale),
    'These files changed while they were being read. Run it again:',
  );
  const isLocked = (file: SourceFile): boolean =>
    ![pathOf(file), dirname(pathOf(file))].every(isWritable);
  refuseFiles(files.filter(isLocked), 'There is no permission to change these files:');

  files.forEach((file, index) => {
    try {
      writeAtomically(pathOf(file), contents[index]!);
    } catch (error) {
      const cause = `${(error as Error).message}. It is as it was, and ${index} files before it are written. Run it again with --force.`;
      refuse({ file: file.name, cause });
    }
  });
  return files.map(({ name }) => name);
}
