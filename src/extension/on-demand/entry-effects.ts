// A script imports the effects that it names. Those named anywhere else load with the app.

import { readFileSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import { findFiles } from '../token-files/discover.ts';
import type { ProjectTokensOptions } from '../token-files/index.ts';
import { effectsIn } from './effect-names.ts';

const EXTENSIONS = 'css,scss,sass,less,styl,html,pug,json,yaml,yml,md'.split(',');

function effectsInFile(path: string): string[] {
  const isFile = statSync(path, { throwIfNoEntry: false })?.isFile();
  return isFile ? effectsIn(readFileSync(path, 'utf8')) : [];
}

/** The effects that a project's stylesheets, pages and data files name. */
export async function findEntryEffects({ root, dirs }: ProjectTokensOptions): Promise<string[]> {
  const pattern = `**/*.{${EXTENSIONS.join(',')}}`;
  const paths = await Promise.all([
    findFiles('*.html', root),
    ...dirs.map((dir) => findFiles(pattern, dir, '**/{node_modules,dist}/**')),
  ]);
  return paths.flat().flatMap(effectsInFile);
}

/** The effects that one file adds to those, which are none unless it is among the files searched. */
export function entryEffectsOf(path: string, { root, dirs }: ProjectTokensOptions): string[] {
  const isSearchedIn = (dir: string): boolean =>
    !/(?:^|[\\/])(?:\.|(?:node_modules|dist)[\\/])/.test(relative(dir, path));
  const isSearched =
    /^[^\\/]+\.html$/.test(relative(root, path)) ||
    (EXTENSIONS.some((each) => path.endsWith(`.${each}`)) && dirs.some(isSearchedIn));
  return isSearched ? effectsInFile(path) : [];
}
