import { findNodeAtLocation, getNodeValue } from 'jsonc-parser';
import {
  EXTENSION_KEY,
  tokenKinds,
  toName,
  writeJson,
  type MotionModel,
} from '../../tokens/index.ts';
import { isObject, isSameJson, own } from '../../tokens/model/json.ts';
import type { Json, JsonObject } from '../../tokens/model/model.ts';
import { parse, removeValue, setValue } from './edit-json.ts';

const keysOf = (...objects: JsonObject[]): string[] => [...new Set(objects.flatMap(Object.keys))];

const asObject = (value?: Json): JsonObject => (isObject(value) ? value : {});

function tokenPaths(group: Json | undefined, path: string[] = []): string[][] {
  if (!isObject(group)) return [];
  if ('$value' in group) return [path];
  return Object.entries(group)
    .filter(([key]) => !key.startsWith('$'))
    .flatMap(([key, member]) => tokenPaths(member, [...path, key]));
}

/**
 * Changes the text of a token file that reads as `current`, so that it reads as `wanted`. It
 * touches only what differs, so comments, order, spellings and tokens of other kinds stay.
 */
export function patchTokenFile(text: string, current: MotionModel, wanted: MotionModel): string {
  function valueAt(path: string[]): Json | undefined {
    const node = findNodeAtLocation(parse(text), path);
    return node && getNodeValue(node);
  }

  function update(path: string[], was?: Json, next?: Json): void {
    if (isSameJson(was, next)) return;
    const written = valueAt(path);
    if (next === undefined) {
      text = removeValue(text, path);
    } else if (isObject(written) && isObject(next)) {
      // A value may be spelled in another unit, so its parts are compared as they are written.
      const before = path.at(-1) === '$value' ? written : asObject(was);
      for (const key of keysOf(before, next)) {
        update([...path, key], own(before, key), own(next, key));
      }
    } else {
      text = setValue(text, path, next);
    }
  }

  /** A person may have moved a token into groups of their own, or spelled its name their way. */
  function findToken(kind: string, name: string): string[] {
    const matches = tokenPaths(valueAt([])).filter((path) =>
      `-${path.map(toName).join('-')}`.endsWith(`-${name}`),
    );
    return matches.find((path) => path.map(toName).includes(kind)) ?? matches[0] ?? [kind, name];
  }

  function updateGroup(kind: string, was: JsonObject, { $type, ...next }: JsonObject): void {
    for (const key of keysOf(was, next)) {
      const [before, after] = [own(was, key), own(next, key)];
      if (key === '$type' || isSameJson(before, after)) continue;
      const isMoved = before !== undefined && !key.startsWith('$') && !valueAt([kind, key]);
      if (before === undefined && !valueAt([kind, '$type'])) {
        update([kind, '$type'], undefined, $type);
      }
      update(isMoved ? findToken(kind, key) : [kind, key], before, after);
    }
  }

  const was: JsonObject = JSON.parse(writeJson(current));
  const next: JsonObject = JSON.parse(writeJson(wanted));
  for (const key of keysOf(was, next)) {
    const isGroup = tokenKinds.some((kind) => kind === key);
    if (isGroup) updateGroup(key, asObject(was[key]), asObject(next[key]));
    else update([key], was[key], next[key]);
  }
  // An export that was put in this file's place listed what it removed, which is now past.
  return removeValue(text, ['$extensions', EXTENSION_KEY, 'removed']);
}
