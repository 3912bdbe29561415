import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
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

/** Builds and packs a copy of the repository in `source`, and returns the tarball's path. */
export async function pack(source: string) {
  await copyRepository(source);
  symlinkSync(join(repository, 'node_modules'), join(source, 'node_modules'), 'junction');
  await run(source, 'npm', 'pack');
  return join(
    source,
    readdirSync(source).find((file) => file.endsWith('.tgz')),
  );
}
