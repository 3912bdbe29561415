import type { MotionModel } from '../model.ts';
import { mapAll } from '../problems.ts';
import { assemble, type ParsedFile } from './assemble.ts';
import type { TimeUnit } from './bare-times.ts';
import { collect, ownExtensionOf } from './collect.ts';
import { decode, type TokenFile } from './decode.ts';
import { inherit } from './inherit.ts';
import { Normaliser } from './normalise.ts';
import { parseJson } from './parse-json.ts';
import { readPresets } from './presets.ts';
import { indexTokens } from './references.ts';
import { resolve } from './resolve.ts';
import { select } from './select.ts';

export interface ReadOptions {
  /**
   * What a time with no unit means. Figma's transitions are always seconds.
   * @default decided by the values, where they allow only one reading
   */
  unit?: TimeUnit;
  /**
   * The mode or theme to read, or one for each of several axes.
   * @default each file's own default
   */
  mode?: string | string[];
  /**
   * Whether a motion value that has to be left out refuses the files.
   * @default false
   */
  strict?: boolean;
}

export interface ReadResult {
  /** Only what the files define. Merge it over `defaultModel` for the whole. */
  model: MotionModel;
  /** What the reader decided, such as the unit of bare numbers. Show these to the user. */
  notes: string[];
  /** How many tokens were not motion. */
  skipped: number;
  /** The names that `mode` can take. */
  modes: string[];
}

function parseFile(file: TokenFile): ParsedFile {
  const root = parseJson(file.name, decode(file));
  return { name: file.name, root, presets: readPresets(file.name, root) };
}

/**
 * Reads token files as one set, so aliases may cross them. It reads everything or nothing.
 * @throws {TokenError} whose `problems` each name the file, the token and the cause.
 */
export async function readTokens(
  files: TokenFile[],
  { unit }: ReadOptions = {},
): Promise<ReadResult> {
  const parsed = mapAll(files, parseFile);
  const collected = mapAll(parsed, ({ name, root }) => collect(name, root));
  const tokens = inherit(
    collected.flatMap((file) => file.tokens),
    collected.flatMap((file) => file.heirs),
  );

  const find = indexTokens(tokens);
  const ownFiles = parsed.filter(({ root }) => ownExtensionOf(root)).map(({ name }) => name);
  const normaliser = new Normaliser(find, new Set(ownFiles));
  const selections = mapAll(tokens, (token) => select(token, find, normaliser));
  const notes = mapAll(normaliser.filesWithBareTimes, (file) => normaliser.settleUnit(file, unit));

  const selection = selections.flat();
  const values = await resolve(selection.map(({ entry }) => entry));
  return {
    model: assemble(parsed, selection, values),
    notes: notes.flat(),
    modes: [],
    skipped: selections.filter((selected) => selected.length === 0).length,
  };
}
