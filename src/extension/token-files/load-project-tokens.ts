import { relative, resolve } from 'node:path';
import {
  changesFrom,
  mergeModels,
  readTokens,
  tokenKinds,
  type MotionModel,
  type ReadOptions,
} from '../../tokens/index.ts';
import { mapAll } from '../../tokens/problems.ts';
import { loadTokenFile } from '../files.ts';
import { withSlashes } from '../package-paths.ts';
import { findTokenFiles, STUDIO_FILE_NAME, studioFileAmong } from './discover.ts';
import { findNamedFiles } from './named-files.ts';

export interface ProjectTokensOptions extends Pick<ReadOptions, 'unit' | 'mode' | 'strict'> {
  /** The project's folder. Other paths start from it, and messages name files from it. */
  root: string;
  /** The folders to search. The first is the app's own, and any others are its layers. */
  dirs: string[];
  /** Files that live elsewhere: paths or patterns, from `root` or in an installed package. */
  files?: string[];
  /** Told of each path before it is read, so a watcher learns of it even if it is then refused. */
  onPath?: (path: string) => void;
}

export interface ProjectTokens {
  /** All that the files define, the Studio's included. It holds none of the defaults. */
  model: MotionModel;
  /** The same without the Studio's file. */
  withoutStudio: MotionModel;
  /** The absolute path of the Studio's file, which may not exist yet. */
  studioPath: string;
  /** The absolute path of every file that was read. */
  paths: string[];
  /** The names that `mode` can take. */
  modes: string[];
  /** Lines to print. */
  notes: string[];
}

function overridden(base: MotionModel, layer: MotionModel): string[] {
  const { tokens, presets } = changesFrom(base, layer);
  const shared = (noun: string, before: object, after: object): string[] =>
    Object.keys(after)
      .filter((name) => Object.hasOwn(before, name))
      .map((name) => `the ${noun} "${name}"`);
  return [
    ...tokenKinds.flatMap((kind) => shared(kind, base.tokens[kind], tokens[kind])),
    ...shared('preset', base.presets, presets),
  ];
}

/**
 * Finds and reads a project's token files. The Studio's file overrides the others.
 * @throws {TokenError}
 */
export async function loadProjectTokens({
  root,
  dirs,
  files = [],
  onPath,
  ...options
}: ProjectTokensOptions): Promise<ProjectTokens> {
  const found = await Promise.all(dirs.map((dir) => findTokenFiles(resolve(root, dir))));
  const named = await Promise.all(files.map((entry) => findNamedFiles(root, entry)));
  const paths = [...new Set([...named, ...found].flat())];
  paths.forEach((path) => onPath?.(path));

  const nameOf = (path: string): string => withSlashes(relative(root, path));
  const load = (some: string[]) => mapAll(some, (path) => loadTokenFile(path, nameOf(path)));
  const studioPaths = found.map(studioFileAmong);
  const others = paths.filter((path) => !studioPaths.includes(path));
  const { model: base, modes, notes, skipped } = await readTokens(load(others), options);
  if (skipped > 0) notes.push(`Tokens skipped as not motion: ${skipped}.`);

  let [model, withoutStudio] = [base, base];
  for (const path of studioPaths.toReversed()) {
    withoutStudio = model;
    if (!path) continue;
    const { model: layer } = await readTokens(load([path]), { unit: options.unit });
    const names = overridden(model, layer);
    if (names.length > 0) notes.push(`${nameOf(path)} overrides ${names.join(', ')}.`);
    model = mergeModels(model, layer);
  }
  const studioPath = studioPaths[0] ?? resolve(root, dirs[0] ?? '', STUDIO_FILE_NAME);
  return { model, withoutStudio, studioPath, paths, modes, notes };
}
