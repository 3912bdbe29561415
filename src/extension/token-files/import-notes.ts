import { drivesAnything, replacementNotes } from '../../tokens/connect/notes.ts';
import {
  defaultModel,
  presetOptions,
  type MotionModel,
  type PresetValues,
} from '../../tokens/index.ts';
import { printable } from '../../tokens/model/problems.ts';
import type { TokenSource } from '../../tokens/read/sources.ts';

export interface OptionsInCode {
  defaults?: PresetValues;
  presets?: Record<string, PresetValues>;
}

/** Fewer tokens than this in a source folder are the app's own additions, and no design system. */
const SMALLEST_SYSTEM = 4;

const asArgument = (path: string): string =>
  /^[\w@./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;

/**
 * What a team should know of the tokens that it brought in: that they drive nothing, or which
 * presets they change. `entries` has the files that each entry of the `files` option names.
 */
export function importNotes(
  read: { model: MotionModel; sources: TokenSource[]; presets: MotionModel['presets'] },
  entries: Map<string, string[]>,
  inCode: OptionsInCode = {},
): string[] {
  const { model, sources } = read;
  const presets = {
    ...presetOptions(defaultModel),
    ...presetOptions({ ...model, presets: read.presets }),
    ...inCode.presets,
    // No preset can have this name.
    '': inCode.defaults ?? {},
  };
  const inUse = { model, sources, presets };

  const named = new Set([...entries.values()].flat());
  const foreign = sources.filter(({ file, isOwnFormat }) => !isOwnFormat && !named.has(file));
  const found = foreign.length >= SMALLEST_SYSTEM ? foreign.map(({ file }) => file) : [];
  const imported = new Set([...named, ...found]);
  const count = sources.filter(({ file }) => imported.has(file)).length;
  const command = [
    'npx animate-tokens connect',
    ...[...entries.keys(), ...new Set(found)].map(asArgument),
  ].join(' ');

  const replacements = replacementNotes(inUse);
  if (count > 0 && !drivesAnything(imported, inUse)) {
    const tokens = count === 1 ? 'The imported token drives' : `The ${count} imported tokens drive`;
    return [
      ...replacements,
      printable(`${tokens} no preset and no built-in token. To make those follow, run: ${command}`),
    ];
  }
  const isByAccident =
    replacementNotes({
      ...inUse,
      sources: sources.filter(({ file }) => imported.has(file)),
    }).length > 0;
  return isByAccident
    ? [
        ...replacements,
        printable(`To match imported tokens by purpose and not by name, run: ${command}`),
      ]
    : replacements;
}
