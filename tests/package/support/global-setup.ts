import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { packOnce, repository } from './pack.ts';
import { npmInstall } from './run.ts';

/** Installs the packed package, once, beside the example's dependencies. */
export default async function setup({ provide }) {
  const packed = await packOnce();
  const installed = join(packed.scratch, 'installed');
  mkdirSync(installed);
  for (const file of ['package.json', 'package-lock.json']) {
    cpSync(join(repository, 'examples/quasar-app', file), join(installed, file));
  }
  await npmInstall(installed, packed.tarball);
  provide('folders', { ...packed, installed });
}
