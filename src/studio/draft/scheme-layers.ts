// A scheme in the Studio's file is a layer: it adds values to a scheme of its name below it. So
// schemes are compared and merged value by value.

import { isSameJson } from '../../tokens/model/json.ts';
import type { SchemeEntry, SchemeValue, TokenKind } from '../../tokens/model/model.ts';
import { schemeValues } from '../../tokens/schemes/scheme-values.ts';

/** A scheme's `$description`, and each of its values under a key such as `duration fast`. */
export type SchemeSettings = Record<string, SchemeValue | undefined>;

export function settingsOfScheme(scheme: SchemeEntry = {}): SchemeSettings {
  const values = schemeValues(scheme).map(({ kind, token, value }) => [`${kind} ${token}`, value]);
  return { $description: scheme.$description, ...Object.fromEntries(values) };
}

export function toScheme({ $description, ...values }: SchemeSettings): SchemeEntry {
  const scheme: SchemeEntry = $description ? { $description: `${$description}` } : {};
  for (const [key, value] of Object.entries(values)) {
    const [kind, token] = key.split(' ') as [TokenKind, string];
    if (value !== undefined) scheme[kind] = { ...scheme[kind], [token]: value };
  }
  return scheme;
}

/** What a scheme adds to `base`, and what `file` already spells out. With nothing, there is no layer. */
export function layerOver(
  scheme: SchemeEntry,
  base: SchemeEntry,
  file?: SchemeEntry,
): SchemeEntry | undefined {
  const [given, saved] = [settingsOfScheme(base), settingsOfScheme(file)];
  const kept = Object.entries(settingsOfScheme(scheme)).filter(
    ([key, value]) => !isSameJson(value, given[key]) || isSameJson(value, saved[key]),
  );
  const layer = toScheme(Object.fromEntries(kept));
  return Object.keys(layer).length > 0 ? layer : undefined;
}

/** Takes each value from whichever side changed it, and from `mine` where both did. */
export function mergeLayers(
  mine?: SchemeEntry,
  older?: SchemeEntry,
  theirs?: SchemeEntry,
): SchemeEntry {
  const [now, was] = [settingsOfScheme(mine), settingsOfScheme(older)];
  const changed = Object.keys({ ...was, ...now })
    .filter((key) => !isSameJson(now[key], was[key]))
    .map((key) => [key, now[key]]);
  return toScheme({ ...settingsOfScheme(theirs), ...Object.fromEntries(changed) });
}
