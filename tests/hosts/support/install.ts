import { cpSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { appIn } from '../../package/support/example.ts';
import { npmInstall } from '../../package/support/run.ts';

/** A copy of a host's pinned manifests, outside the checkout. */
export function copyManifests(host: string, prefix = `${host}-`) {
  const app = appIn(mkdtempSync(join(inject('folders').scratch, prefix)));
  cpSync(join(import.meta.dirname, '../apps', host), app.dir, { recursive: true });
  return app;
}

/** The same, with the host and the packed package installed by npm. */
export async function installHost(host: string, prefix?: string) {
  const app = copyManifests(host, prefix);
  return { ...app, installLog: await npmInstall(app.dir, inject('folders').tarball) };
}

export function writeFiles(app, files: Record<string, string>) {
  for (const [file, content] of Object.entries(files)) app.write(file, content);
}
