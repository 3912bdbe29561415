import type { MotionModel } from '../model/model.ts';
import { awaitAll, mapAll, printable } from '../model/problems.ts';
import { Aliases } from './aliases/aliases.ts';
import { inherit } from './aliases/inherit.ts';
import { Normaliser } from './aliases/normalise.ts';
import { sourceOf } from './aliases/source-of.ts';
import { assemble, type FileExtras } from './assemble.ts';
import type { TimeUnit } from './bare-times.ts';
import type { TokenFile } from './decode.ts';
import { assertFreeEffectNames } from './check-names.ts';
import { readDefinitions } from './definitions.ts';
import { FileSet, type LoadFile } from './layouts/file-set.ts';
import { ownExtensionOf } from './layouts/groups.ts';
import { readLayouts } from './layouts/index.ts';
import type { Root } from './layouts/layout.ts';
import { Modes } from './modes.ts';
import { Omissions } from './omissions.ts';
import type { TokenSource } from './sources.ts';
import { parseFile } from './syntax/index.ts';
import type { CompileSass } from './syntax/sass.ts';
import { readValues } from './values/read-values.ts';
import { select } from './values/select.ts';

export interface ReadOptions {
  /**
   * What a time with no unit means. Figma's transitions are always seconds.
   * @default decided by the values, where they allow only one reading
   */
  unit?: TimeUnit;
  /**
   * The mode or theme to read, or one for each of several axes, as `calm` or `pace=calm`.
   * @default each file's own default
   */
  mode?: string | string[];
  /**
   * Whether a motion value that has to be left out refuses the files.
   * @default false
   */
  strict?: boolean;
  /**
   * Loads a file that another names, as a resolver does.
   * @default it must be among the files that are given
   */
  loadFile?: LoadFile;
  /**
   * Evaluates a Sass file.
   * @default none, so Sass variables are refused
   */
  compileSass?: CompileSass;
}

export interface ReadResult {
  /** Only what the files define. Merge it over `defaultModel` for the whole. */
  model: MotionModel;
  /** What the reader decided, and what it left out. Show these to the user. */
  notes: string[];
  /** How many tokens were not motion. */
  skipped: number;
  /** The names that `mode` can take. */
  modes: string[];
}

function extrasOf(name: string, roots: Root[]): FileExtras {
  const all = roots.map(({ file, root }) => readDefinitions(file, root));
  return {
    name,
    presets: new Map(all.flatMap(({ presets }) => [...presets])),
    effects: new Map(all.flatMap(({ effects }) => [...effects])),
    schemes: new Map(all.flatMap(({ schemes }) => [...schemes])),
    roots: roots.map(({ root }) => root),
  };
}

/**
 * As `readTokens`, but each of `overrides` may differ from the other files, and so gives a model
 * of its own. Aliases still cross them all. It also tells where each token of `files` came from.
 */
export async function readWithOverrides(
  files: TokenFile[],
  overrides: TokenFile[],
  { unit, mode = [], strict = false, loadFile, compileSass }: ReadOptions,
): Promise<
  ReadResult & { overrides: MotionModel[]; sources: TokenSource[]; extras: FileExtras[] }
> {
  // Syntax: text to data.
  const parsed = await awaitAll([...files, ...overrides], (file) => parseFile(file, compileSass));

  // Layout: data to the tokens of one mode, as their files spell them.
  const modes = new Modes([mode].flat().filter(Boolean));
  const contents = await readLayouts({ files: new FileSet(parsed, loadFile), modes });
  modes.assertAllFound();
  const declared = parsed.flatMap((file) => contents.get(file) ?? []);
  const extras = mapAll(parsed, (file) => extrasOf(file.name, contents.get(file)?.roots ?? []));
  const spelled = inherit({
    tokens: declared.flatMap(({ tokens }) => tokens),
    heirs: declared.flatMap(({ heirs }) => heirs),
  });

  // Values: which of those are motion, and their names and values.
  const roots = declared.flatMap((each) => each.roots ?? []);
  const ownFiles = new Set(
    roots.filter(({ root }) => ownExtensionOf(root)).map(({ file }) => file),
  );
  const omissions = new Omissions(ownFiles);
  const aliases = new Aliases(spelled, ({ file }) => overrides.some(({ name }) => name === file));
  const selection = select(spelled, aliases, omissions);
  const normaliser = new Normaliser(aliases, ownFiles);
  const { tokens, notes } = await readValues(selection.selected, normaliser, omissions, unit);

  const { model, owners } = assemble(extras.slice(0, files.length), tokens, omissions);
  const layers = extras.slice(files.length).map((file) => assemble([file], tokens, omissions));
  const filesRead = new Set([
    ...tokens.map(({ token }) => token.entryFile),
    ...extras
      .filter(({ presets, effects, schemes }) => presets.size + effects.size + schemes.size > 0)
      .map(({ name }) => name),
  ]);
  const leftOut = omissions.settle(filesRead, strict);
  const remarks = [...parsed.flatMap(({ note }) => note ?? []), ...modes.notes, ...notes];
  return {
    model,
    extras,
    overrides: layers.map((layer) => layer.model),
    sources: owners.map((owner) => sourceOf(owner, aliases, ownFiles)),
    notes: [...new Set([...remarks, ...selection.notes, ...leftOut])].map(printable),
    skipped: selection.skipped,
    modes: modes.names,
  };
}

/**
 * Reads token files as one set, so aliases may cross them.
 * @throws {TokenError} whose `problems` each name the file, the token and the cause.
 */
export async function readTokens(
  files: TokenFile[],
  options: ReadOptions = {},
): Promise<ReadResult> {
  const { model, notes, skipped, modes, extras } = await readWithOverrides(files, [], options);
  assertFreeEffectNames(extras);
  return { model, notes, skipped, modes };
}
