import { PACKAGE_NAME } from '../package-paths.ts';
import type { BaseApi } from './api.ts';

const VERSIONS = {
  quasar: '2.x',
  '@quasar/app-vite': '2.x || 3.x',
  '@quasar/app-webpack': '4.x',
};

/** Refuses a Quasar or a CLI that the extension can't run in, and lists those that work. */
export function assertSupported(api: BaseApi): void {
  const cli = api.hasWebpack ? '@quasar/app-webpack' : '@quasar/app-vite';
  for (const name of ['quasar', cli] as const) {
    if (api.hasPackage(name, VERSIONS[name])) continue;
    const list = Object.entries(VERSIONS).map((each) => each.join(' ').replace('||', 'or'));
    throw new Error(
      `${PACKAGE_NAME} doesn't work with ${name} ${api.getPackageVersion(name) ?? 'missing'}. It works with: ${list.join('; ')}.`,
    );
  }
}
