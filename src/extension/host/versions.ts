// npm enforces an optional peer's range, and that peer's own peers, even in an app that never uses
// it with this package. So `package.json` gives no ranges, and lists Vite and Storybook only under
// `peerDependenciesMeta`, for pnpm and Yarn. Each entry point says what it needs as it is loaded.

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PACKAGE_NAME } from '../package-paths.ts';

/** It reads the file, since a package's `exports` may keep its manifest from being imported. */
function installedVersion(name: string, dir: string): string | undefined {
  const folders = createRequire(join(dir, 'package.json')).resolve.paths(name) ?? [];
  const manifest = folders.map((each) => join(each, name, 'package.json')).find(existsSync);
  return manifest && JSON.parse(readFileSync(manifest, 'utf8')).version;
}

/** Says so if the version of a package that a folder has is older than `least`, such as `10.6`. */
export function findOldVersion(name: string, least: string, dir: string): string | undefined {
  const version = installedVersion(name, dir);
  // A canary build is numbered 0.0.0.
  if (!version || version.startsWith('0.0.0')) return undefined;
  const isOld = version.localeCompare(least, 'en', { numeric: true }) < 0;
  return isOld ? `needs ${name} ${least} or later, and this project has ${version}.` : undefined;
}

/** It only warns, since the tokens and styles may be all that such an app uses. */
export function warnOfOldVersions(root: string, logger: { warn(message: string): void }): void {
  for (const fault of [findOldVersion('vue', '3.5', root), findOldVersion('vite', '5.4', root)]) {
    if (fault) logger.warn(`[animate] ${PACKAGE_NAME} ${fault}`);
  }
}
