import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse as parseJson } from 'jsonc-parser';
import { isObject } from '../../../tokens/model/json.ts';
import type { Json } from '../../../tokens/model/model.ts';

/** The ranges in an app's `package.json`, by name. */
export type Dependencies = Record<string, string>;

/** The oldest versions that the package works with. */
const OLDEST: [name: string, major: number, minor: number][] = [
  ['vue', 3, 5],
  ['nuxt', 4, 0],
  ['vite', 5, 4],
  ['quasar', 2, 0],
  ['@quasar/app-vite', 2, 0],
  ['@quasar/app-webpack', 4, 0],
];

export function readJson(folder: string, name: string): Record<string, Json> {
  const path = join(folder, name);
  const value = existsSync(path) && parseJson(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
  return isObject(value) ? value : {};
}

export function dependenciesOf(root: string): Dependencies {
  const { dependencies, devDependencies } = readJson(root, 'package.json');
  return { ...(dependencies as object), ...(devDependencies as object) };
}

/** The version that Node would find from a folder. */
export function installedVersion(folder: string, name: string): string | undefined {
  const { version } = readJson(join(folder, 'node_modules', name), 'package.json');
  if (typeof version === 'string') return version;
  return folder === dirname(folder) ? undefined : installedVersion(dirname(folder), name);
}

/** Why the package can't run in this app, if that is sure. */
export function whyUnsupported(root: string, dependencies: Dependencies): string | undefined {
  for (const [name, major, minor] of OLDEST) {
    if (!(name in dependencies)) continue;
    const version = installedVersion(root, name) ?? dependencies[name]!;
    const [, range, itsMajor, itsMinor] = /^([\^~]?)(\d+)(?:\.(\d+))?[^|]*$/.exec(version) ?? [];
    const hasOlderMinor = Number(itsMajor) === major && range !== '^' && Number(itsMinor) < minor;
    if (Number(itsMajor) < major || hasOlderMinor) {
      return `The app has ${name} ${version}, and the tokens need ${major}.${minor} or later.`;
    }
  }
  return '@vue/cli-service' in dependencies && !('vite' in dependencies)
    ? "The app builds with Vue CLI, which can't read token files."
    : undefined;
}

/** At a workspace's root, where nothing would read a token file, this says where to run instead. */
export function workspaceNote(host: { name: string }, apps: string[]): string | undefined {
  if (host.name !== 'unknown' || apps.length === 0) return undefined;
  const commands = apps.map((folder) => `\`animate-tokens adopt ${folder}\``);
  return `This folder holds apps, and is none itself. Run ${commands.join(', ')}.`;
}
