import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** What git prints, in its parts; or nothing if it fails, or isn't installed. */
function git(cwd: string, ...args: string[]): string[] | undefined {
  // A repository's config may name a program to watch the files with, and we run none of the app's.
  const options = ['-c', 'core.fsmonitor=false', '--no-optional-locks'];
  const { status, stdout } = spawnSync('git', [...options, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout.split('\0').filter(Boolean) : undefined;
}

/** The top of the repository that holds a folder. */
export const repositoryOf = (folder: string): string | undefined =>
  git(folder, 'rev-parse', '--show-toplevel')?.[0]?.trimEnd();

const UNIGNORED = ['ls-files', '-z', '--exclude-standard', '--others'];

/** The files under `root` that git doesn't ignore, or nothing if there is no git to ask. */
export function unignoredFiles(root: string): string[] | undefined {
  const listed = git(root, ...UNIGNORED, '--cached');
  if (listed) {
    const ignored = new Set(
      git(root, 'ls-files', '-z', '--exclude-standard', '--cached', '--ignored'),
    );
    return [...new Set(listed)].filter((name) => !ignored.has(name));
  }
  // With an empty repository elsewhere, git still follows the folder's `.gitignore` files.
  const empty = mkdtempSync(join(tmpdir(), 'animate-adopt-'));
  try {
    git(empty, 'init', '--bare', '--quiet');
    return git(root, `--git-dir=${empty}`, '--work-tree=.', ...UNIGNORED, '--exclude=node_modules');
  } finally {
    rmSync(empty, { recursive: true, force: true });
  }
}

/** The files under `root` that git could give back as they are now, or nothing outside git. */
export function committedFiles(root: string): Set<string> | undefined {
  // Any tag but `H` marks a file that git has been told not to look at.
  const tracked = git(root, 'ls-files', '-z', '-v')?.filter((line) => line.startsWith('H '));
  if (!tracked) return undefined;
  const diff = ['diff', '-z', '--name-only', '--relative', '--no-renames', '--no-ext-diff'];
  const [unstaged, staged] = [git(root, ...diff), git(root, ...diff, '--cached')];
  if (!unstaged || !staged) return undefined;
  const changed = new Set([...unstaged, ...staged]);
  return new Set(tracked.map((line) => line.slice(2)).filter((name) => !changed.has(name)));
}
