// A draft as it travels in a link, an export or the kept drafts: what it holds, and what it removes.

import { isObject } from '../../tokens/model/json.ts';
import { mergeModels } from '../../tokens/model/merge.ts';
import {
  EXTENSION_KEY,
  formatVersionOf,
  type Json,
  type MotionModel,
} from '../../tokens/model/model.ts';
import { checkName } from '../../tokens/model/names.ts';
import { quote, refuse } from '../../tokens/model/problems.ts';
import { writeJson } from '../../tokens/write/json.ts';
import {
  entryKinds,
  findEntry,
  isTokenKind,
  setEntry,
  type EntryId,
  type EntryKind,
} from './changes.ts';
import { usesOf } from './uses.ts';

/** The first format version that has `removed`. */
const REMOVALS_VERSION = 4;

export interface SharedDraft {
  /** All that the Studio's file is to hold. */
  changes: MotionModel;
  /** What the saved file holds and the draft has deleted, renamed or reset. */
  removed: EntryId[];
}

/** An earlier release would open a draft without its removals, so it must refuse one that has any. */
export const versionOf = ({ changes, removed }: SharedDraft): number =>
  Math.max(formatVersionOf(changes), removed.length > 0 ? REMOVALS_VERSION : 0);

/** The key that a token file holds each kind under. */
const keyOf = (kind: EntryKind): string => (isTokenKind(kind) ? kind : `${kind}s`);

/** Such as `{ "presets": ["promo"], "duration": ["away"] }`. With none, there is nothing to write. */
export function writeRemovals(removed: EntryId[]): object | undefined {
  const names = [...Map.groupBy(removed, ({ kind }) => keyOf(kind))].map(([key, ids]) => [
    key,
    ids.map(({ name }) => name),
  ]);
  return names.length > 0 ? Object.fromEntries(names) : undefined;
}

/** @throws {TokenError} */
export function readRemovals(file: string, written: Json = {}): EntryId[] {
  const damaged = (value: unknown): never =>
    refuse({
      file,
      cause: `"removed" must list names under ${entryKinds.map(keyOf).join(', ')}, not ${quote(value)}.`,
    });
  if (!isObject(written)) return damaged(written);
  return Object.entries(written).flatMap(([key, names]) => {
    const kind = entryKinds.find((each) => keyOf(each) === key);
    if (!kind || !Array.isArray(names)) return damaged({ [key]: names });
    return names.map((name) =>
      typeof name === 'string' && !checkName(name) ? { kind, name } : damaged(name),
    );
  });
}

/** A draft as a token file. A build ignores its removals, since it takes the saved file's place. */
export function writeTokenFile(draft: SharedDraft): string {
  const text = writeJson(draft.changes);
  if (draft.removed.length === 0) return text;
  const file = JSON.parse(text);
  const ours = { version: versionOf(draft), removed: writeRemovals(draft.removed) };
  Object.assign(file.$extensions[EXTENSION_KEY], ours);
  return `${JSON.stringify(file, null, 2).replaceAll('<', '\\u003c')}\n`;
}

/** Lays a draft over other changes. It removes no token or effect that is then still named. */
export function applyShared(
  target: MotionModel,
  { changes, removed }: SharedDraft,
  base: MotionModel,
): MotionModel {
  const result = mergeModels(target, changes);
  // Merged value by value, a scheme would get back what the draft has taken out of it.
  if (changes.schemes) result.schemes = { ...result.schemes, ...mergeModels(changes).schemes };
  // In the order of the kinds, since a preset may name an effect, and all may name tokens.
  const ordered = entryKinds.flatMap((kind) => removed.filter((id) => id.kind === kind));
  for (const id of ordered.filter((each) => !findEntry(changes, each))) {
    if (findEntry(base, id) || usesOf(result, id).length === 0) setEntry(result, id);
  }
  return result;
}
