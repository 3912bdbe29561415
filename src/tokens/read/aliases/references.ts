import { isObject, own } from '../../model/json.ts';
import type { Json } from '../../model/model.ts';
import { toId } from '../raw-token.ts';
import { toTransition } from '../values/transition.ts';

/** What an alias or a `$ref` points at: a token, and a place inside its value. */
export interface Reference {
  id: string;
  inside: string[];
}

function decodeUri(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Splits `base.json#/a/b` into the file that it names, if any, and the keys of its JSON pointer. */
export function parsePointer($ref: string): { target: string; keys: string[] } {
  const [, target = '', pointer = ''] = /^([^#]*)(?:#\/?(.*))?$/s.exec($ref)!;
  const keys = pointer ? pointer.split('/') : [];
  return {
    target: decodeUri(target),
    keys: keys.map((key) => decodeUri(key.replaceAll('~1', '/').replaceAll('~0', '~'))),
  };
}

export function toPointer(keys: string[]): string {
  const escape = (key: string): string =>
    key.replaceAll('%', '%25').replaceAll('~', '~0').replaceAll('/', '~1');
  return `#/${keys.map(escape).join('/')}`;
}

/** Reads `"{a.b}"` and `{ "$ref": "#/a/b/$value/0" }`. A file before the `#` is never fetched. */
export function parseReference(value: Json | undefined): Reference | undefined {
  if (typeof value === 'string') {
    const alias = /^\s*\{([^{}]+)\}\s*$/.exec(value)?.[1];
    return alias ? { id: toId(alias.trim().split('.')), inside: [] } : undefined;
  }
  if (!isObject(value) || typeof value.$ref !== 'string') return undefined;
  const { keys } = parsePointer(value.$ref.includes('#') ? value.$ref : `#${value.$ref}`);
  const valueAt = keys.includes('$value') ? keys.indexOf('$value') : keys.length;
  return { id: toId(keys.slice(0, valueAt)), inside: keys.slice(valueAt + 1) };
}

/** The part of a value that a `$ref`, or a transition's field, points at. */
export function valueInside(whole: Json, keys: string[]): Json | undefined {
  return keys.reduce<Json | undefined>((value = null, key) => {
    if (Array.isArray(value)) return value[Number(key)];
    return own(toTransition(value) ?? {}, key) ?? (isObject(value) ? own(value, key) : undefined);
  }, whole);
}
