import { defaultModel } from '../generated/default-model.ts';
import { isSameJson, own } from '../model/json.ts';
import type { MotionModel, PresetValues, TokenKind, TokenValues } from '../model/model.ts';
import { listed, printable } from '../model/problems.ts';
import type { TokenSource } from '../read/sources.ts';
import { describeValue } from './describe.ts';
import { namedTokens } from './named-tokens.ts';

export interface TokensInUse {
  /** All that the token files define. */
  model: MotionModel;
  sources: TokenSource[];
  /** The options of every preset in force, by its name. */
  presets: Record<string, PresetValues>;
}

const keyOf = ({ kind, name }: { kind: TokenKind; name: string }): string => `${kind} ${name}`;

const valueIn = (
  { tokens }: MotionModel,
  { kind, name }: TokenSource,
): TokenValues[TokenKind] | undefined =>
  own<{ value: TokenValues[TokenKind] }>(tokens[kind], name)?.value;

/**
 * Says which built-in presets change because a file has a token of a default's name. A preset that
 * the project wrote names that token on purpose, and so does an alias to another file.
 */
export function replacementNotes({ model, sources, presets }: TokensInUse): string[] {
  const builtIn = Object.entries(defaultModel.presets)
    .filter(([name, { options }]) => presets[name] === options)
    .map(([name, { options }]) => ({ name, uses: new Set(namedTokens(options).map(keyOf)) }));

  return sources.flatMap((source) => {
    const { kind, name, file, valueFile, isOwnFormat } = source;
    const [was, now] = [valueIn(defaultModel, source), valueIn(model, source)];
    if (was === undefined || isSameJson(was, now) || (isOwnFormat && valueFile !== file)) return [];
    const changed = builtIn.filter(({ uses }) => uses.has(keyOf(source))).map(({ name }) => name);
    if (changed.length === 0) return [];
    const values = `${describeValue(was)} becomes ${describeValue(now!)}`;
    const noun = changed.length === 1 ? 'preset' : 'presets';
    return printable(
      `${file}: Its ${kind} "${name}" replaces the default, so ${values} in the ${noun} ${listed(changed)}.`,
    );
  });
}

/** Whether a preset names one of these files' tokens, or a built-in token takes its value from one. */
export function drivesAnything(files: Set<string>, { sources, presets }: TokensInUse): boolean {
  const named = new Set(Object.values(presets).flatMap(namedTokens).map(keyOf));
  return sources.some(
    (source) =>
      (files.has(source.file) || files.has(source.valueFile)) &&
      (named.has(keyOf(source)) || valueIn(defaultModel, source) !== undefined),
  );
}
