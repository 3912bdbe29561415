// The option `schemes`, which makes schemes of the modes of a design system's files.

import {
  checkSchemeName,
  defaultModel,
  mergeModels,
  schemeBetween,
  toName,
  type MotionModel,
  type ReadResult,
  type SchemeEntry,
} from '../../tokens/index.ts';
import { isObject, own } from '../../tokens/model/json.ts';
import { mergeSchemes } from '../../tokens/model/merge.ts';
import { awaitAll, quote } from '../../tokens/model/problems.ts';
import { schemeValues } from '../../tokens/schemes/scheme-values.ts';

/** Modes whose schemes take their names, or for each scheme's name its mode, or one for each axis. */
export type ModeSchemes = string[] | Record<string, string | string[]>;

function entriesOf(option: ModeSchemes): [name: string, modes: string[]][] {
  return Array.isArray(option)
    ? option.map((mode) => [toName(mode.replace(/.*=/, '')), [mode]])
    : Object.entries(option).map(([name, modes]) => [name, [modes].flat()]);
}

export const modeSchemeNames = (option: ModeSchemes = []): string[] =>
  entriesOf(option).map(([name]) => name);

/** Says what is wrong with the option, in words that follow its name. */
export function schemesRule(value: unknown): string | undefined {
  const modes = Array.isArray(value) ? value : isObject(value) && Object.values(value).flat();
  if (!modes || !modes.every((mode) => typeof mode === 'string' && mode)) {
    return `must list modes, as ["calm"] or { "quiet": "calm" }, not ${quote(value)}.`;
  }
  const entries = entriesOf(value as ModeSchemes);
  for (const [index, [name, [mode]]] of entries.entries()) {
    const isTwice = entries.findIndex(([other]) => other === name) < index;
    const cause = isTwice ? 'Two modes have that name.' : checkSchemeName(name);
    if (cause) {
      return `can't name a scheme ${quote(name)}. ${cause} Give it another, as { "quiet": ${quote(mode)} }.`;
    }
  }
  return undefined;
}

/** Takes every value out of the built-in scheme of this name, so that a mode plays as it was designed. */
function emptied(name: string): SchemeEntry {
  const scheme: SchemeEntry = {};
  for (const { kind, token } of schemeValues(own(defaultModel.schemes ?? {}, name) ?? {})) {
    (scheme[kind] ??= {})[token] = token;
  }
  return scheme;
}

/**
 * Reads the files again for each scheme, and gives the model with those under its own schemes.
 * @param read reads with these modes in the place of the project's
 */
export async function withModeSchemes(
  base: ReadResult,
  option: ModeSchemes,
  read: (modes: string[]) => Promise<ReadResult>,
): Promise<{ model: MotionModel; notes: string[] }> {
  const before = mergeModels(defaultModel, base.model);
  let schemes: Record<string, SchemeEntry> = {};
  const notes = await awaitAll(entriesOf(option), async ([name, modes]) => {
    const { model, notes } = await read(modes);
    const scheme = schemeBetween(before, mergeModels(defaultModel, model));
    schemes = mergeSchemes({ ...schemes, [name]: emptied(name) }, { [name]: scheme });
    return notes
      .filter((note) => !base.notes.includes(note))
      .map((note) => `For the scheme ${quote(name)}: ${note}`);
  });
  return { model: mergeModels({ ...base.model, schemes }, base.model), notes: notes.flat() };
}
