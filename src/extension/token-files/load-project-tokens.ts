import { relative, resolve } from 'node:path';
import type { MotionModel, ReadOptions, TokenFile } from '../../tokens/index.ts';
import { awaitAll, mapAll, quote, refuse } from '../../tokens/model/problems.ts';
import type { FileExtras } from '../../tokens/read/assemble.ts';
import { checkProjectNames } from '../../tokens/read/check-names.ts';
import { applyOverrides } from '../../tokens/read/overrides.ts';
import { readWithOverrides } from '../../tokens/read/read-tokens.ts';
import { loadTokenFile } from '../files.ts';
import { withSlashes } from '../package-paths.ts';
import { findTokenFiles, STUDIO_FILE_NAME, studioFileAmong } from './discover.ts';
import { diskAccess } from './file-loader.ts';
import { importNotes, type OptionsInCode } from './import-notes.ts';
import { withModeSchemes, type ModeSchemes } from './mode-schemes.ts';
import { findNamedFiles } from './named-files.ts';

export interface ProjectTokensOptions extends Pick<ReadOptions, 'unit' | 'mode' | 'strict'> {
  /** The project's folder. Other paths start from it, and messages name files from it. */
  root: string;
  /** The folders to search. The first is the app's own, and any others are its layers. */
  dirs: string[];
  /** Files that live elsewhere: paths or patterns, from `root` or in an installed package. */
  files?: string[];
  /** The modes that become schemes. */
  schemes?: ModeSchemes;
  /** Told of each path before it is read, so a watcher learns of it even if it is then refused. */
  onPath?: (path: string) => void;
  /** The options that the host's config gives, which may name tokens too. */
  inCode?: OptionsInCode;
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
  /** What is likely a mistake, such as a preset that misspells its effect. */
  warnings: string[];
}

const isTextList = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

/** The options may come from a config file that no type checker has seen. */
function assertValidOptions({
  files,
  unit,
  mode = [],
  strict = false,
}: Partial<ProjectTokensOptions>): void {
  const check = (option: string, value: unknown, isValid: boolean, expected: string): void => {
    if (!isValid) refuse({ cause: `"${option}" must be ${expected}, not ${quote(value)}.` });
  };
  check('files', files, isTextList(files), 'a list of paths');
  check('unit', unit, [undefined, 'ms', 's'].includes(unit), '"ms" or "s"');
  check('mode', mode, isTextList([mode].flat()), 'a name, or a list of names');
  check('strict', strict, typeof strict === 'boolean', 'true or false');
}

/** The presets of the host's config, for the checks that a file's presets get. */
const asFile = ({ presets = {} }: OptionsInCode = {}): FileExtras => ({
  name: 'The option "presets"',
  presets: new Map(Object.entries(presets).map(([name, options]) => [name, { options }])),
  effects: new Map(),
  schemes: new Map(),
  roots: [],
});

/**
 * Finds and reads a project's token files. The Studio's file overrides the others.
 * @throws {TokenError}
 */
export async function loadProjectTokens({
  root,
  dirs,
  files = [],
  schemes = [],
  onPath,
  inCode,
  ...options
}: ProjectTokensOptions): Promise<ProjectTokens> {
  assertValidOptions({ files, ...options });
  const found = await Promise.all(dirs.map((dir) => findTokenFiles(resolve(root, dir))));
  const named = await awaitAll(files, (entry) => findNamedFiles(root, entry));
  const given = [...new Set([...named, ...found].flat())];
  const paths = new Set<string>();
  function addPath(path: string): void {
    paths.add(path);
    onPath?.(path);
  }
  given.forEach(addPath);

  const nameOf = (path: string): string => withSlashes(relative(root, path));
  const load = (some: string[]): TokenFile[] =>
    mapAll(some, (path) => loadTokenFile(path, nameOf(path)));
  // A layer may have been tuned too, and the app's own tuning comes last.
  const studioPaths = found.map(studioFileAmong);
  const tunedPaths = [...new Set(studioPaths)].filter((path) => path !== undefined).reverse();
  const tuned = load(tunedPaths);
  const others = load(given.filter((path) => !tunedPaths.includes(path)));
  const read = (mode: string[]): ReturnType<typeof readWithOverrides> =>
    readWithOverrides(others, tuned, {
      ...options,
      ...diskAccess(root, addPath),
      // On each axis the last name counts.
      mode: [options.mode ?? [], mode].flat(),
    });
  const result = await read([]);
  const withSchemes = await withModeSchemes(result, schemes, read);

  const { modes, skipped } = result;
  const notes = [...result.notes, ...withSchemes.notes];
  if (skipped > 0) notes.push(`Tokens skipped as not motion: ${skipped}.`);
  const { models, notes: overrides } = applyOverrides(withSchemes.model, result.overrides, tuned);
  notes.push(...overrides);
  const entries = new Map(files.map((entry, index) => [entry, named[index]!.map(nameOf)]));
  notes.push(...importNotes({ ...result, presets: models.at(-1)!.presets }, entries, inCode));
  return {
    model: models.at(-1)!,
    withoutStudio: models.at(studioPaths[0] ? -2 : -1)!,
    studioPath: studioPaths[0] ?? resolve(root, dirs[0] ?? '', STUDIO_FILE_NAME),
    paths: [...paths],
    modes,
    notes,
    warnings: checkProjectNames([...result.extras, asFile(inCode)], models.at(-1)!),
  };
}
