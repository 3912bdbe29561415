import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from './run.ts';

export const repository = fileURLToPath(new URL('../../..', import.meta.url));

/** Copies what a clone would hold, with uncommitted work, so that builds leave the checkout alone. */
export async function copyRepository(target: string) {
  const listing = await run(
    repository,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of listing.split('\0')) {
    if (file && existsSync(join(repository, file)))
      cpSync(join(repository, file), join(target, file));
  }
}

async function pack() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'animate-package-')));
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
  const source = join(scratch, 'source');
  await copyRepository(source);
  symlinkSync(join(repository, 'node_modules'), join(source, 'node_modules'), 'junction');
  await run(source, 'npm', 'pack');
  const name = readdirSync(source).find((file) => file.endsWith('.tgz'));
  return { scratch, source, tarball: join(source, name) };
}

/**
 * Builds and packs a copy of the repository, in a scratch folder that lasts until Vitest exits.
 * Each project loads this module anew, so the one result is kept on `globalThis`.
 */
export const packOnce = (): ReturnType<typeof pack> =>
  (globalThis[Symbol.for('animate.packed')] ??= pack());
