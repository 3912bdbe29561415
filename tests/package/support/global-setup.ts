import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pack, repository } from './pack.ts';
import { npmInstall } from './run.ts';

/** Packs the package and installs it, once, beside the example's dependencies. */
export default async function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'animate-package-')));
  const cleanUp = () => rmSync(scratch, { recursive: true, force: true });
  const source = join(scratch, 'source');
  const installed = join(scratch, 'installed');

  mkdirSync(installed);
  for (const file of ['package.json', 'package-lock.json']) {
    cpSync(join(repository, 'examples/quasar-app', file), join(installed, file));
  }
  try {
    const [tarball] = await Promise.all([pack(source), npmInstall(installed)]);
    await npmInstall(installed, tarball);
  } catch (error) {
    cleanUp();
    throw error;
  }

  provide('folders', { scratch, source, installed });
  return cleanUp;
}
