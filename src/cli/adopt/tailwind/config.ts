import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Node, ObjectExpression } from '@babel/types';
import { withSlashes } from '../../../extension/package-paths.ts';
import { repositoryOf } from '../project/git.ts';
import { decode } from '../source/encoding.ts';
import {
  exportedObject,
  hasOnlyPlainKeys,
  parseScript,
  propertiesOf,
  valueOf,
  withoutTypes,
} from '../source/script.ts';
import { ParseError, SourceFile } from '../source/source-file.ts';

export type Utility = 'duration' | 'delay' | 'ease';

export const CONFIG_NAME = /^tailwind\.config\.[cm]?[jt]s$/;

export const THEME_KEYS = {
  duration: 'transitionDuration',
  delay: 'transitionDelay',
  ease: 'transitionTimingFunction',
} as const;

/** Tailwind 3's config, as far as it tells without being run. */
export interface Config {
  file: SourceFile;
  object: ObjectExpression;
  prefix: string;
  /** Why a key that we add might replace a value that is out of sight, if it might. */
  obstacle?: string;
  /** The theme's scales of timing, by their keys. */
  scales: [key: string, scale: ObjectExpression][];
  theme: Map<string, string>;
  cleared: Set<Utility>;
}

/** The nearest config in the folders above the app, within its repository. */
export function configAbove(root: string): SourceFile | undefined {
  const top = existsSync(join(root, '.git')) ? root : (repositoryOf(root) ?? root);
  for (let folder = root; relative(top, folder) !== '' && folder !== dirname(folder);) {
    folder = dirname(folder);
    const entry = readdirSync(folder, { withFileTypes: true }).find(
      (each) => each.isFile() && CONFIG_NAME.test(each.name),
    );
    const decoded = entry && decode(readFileSync(join(folder, entry.name)));
    if (decoded)
      return new SourceFile(withSlashes(relative(root, join(folder, entry.name))), decoded);
  }
  return undefined;
}

function objectIn(file: SourceFile): ObjectExpression | undefined {
  try {
    return exportedObject(parseScript(file));
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

export function readConfig(file: SourceFile): Config | undefined {
  const object = objectIn(file);
  if (!object) return undefined;
  const valueAt = (parent: ObjectExpression, key: string): Node | undefined =>
    propertiesOf(parent).get(key)?.value;
  const given = valueAt(object, 'prefix');
  const prefix = given ? valueOf(given) : '';
  if (typeof prefix !== 'string') return undefined;

  let isPlain = true;
  function child(parent: ObjectExpression | undefined, key: string): ObjectExpression | undefined {
    const value = parent && valueAt(parent, key);
    const inner = value && withoutTypes(value);
    // A spread may bring the key, which ours would then replace.
    if (parent && !hasOnlyPlainKeys(parent)) isPlain = false;
    if (inner?.type === 'ObjectExpression') return inner;
    if (inner) isPlain = false;
    return undefined;
  }

  const base = child(object, 'theme');
  const extend = child(base, 'extend');
  const config: Config = { file, object, prefix, scales: [], theme: new Map(), cleared: new Set() };
  for (const parent of [base, extend]) {
    for (const [utility, key] of Object.entries(THEME_KEYS)) {
      const scale = child(parent, key);
      if (!scale) continue;
      isPlain &&= hasOnlyPlainKeys(scale);
      config.scales.push([key, scale]);
      if (parent === base) config.cleared.add(utility as Utility);
      for (const [name, { value }] of propertiesOf(scale)) {
        config.theme.set(`${utility}-${name}`, String(valueOf(value)));
      }
    }
    const animation = parent && valueAt(parent, 'animation');
    if (animation?.type === 'ObjectExpression') config.scales.push(['animation', animation]);
  }
  if (!isPlain) config.obstacle = `the theme in ${file.name} is not written out as an object`;
  if (valueAt(object, 'presets')) config.obstacle = `a preset in ${file.name} may set this value`;
  return config;
}
