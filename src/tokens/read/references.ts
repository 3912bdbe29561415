import { isObject, isSameJson } from '../json.ts';
import type { Json } from '../model.ts';
import { refuse } from '../problems.ts';
import { toId, type RawToken } from './collect.ts';

/** What an alias or a `$ref` points at: a token, and a place inside its value. */
export interface Reference {
  id: string;
  inside: string[];
}

function decodePointerKey(key: string): string {
  const unescaped = key.replaceAll('~1', '/').replaceAll('~0', '~');
  try {
    return decodeURIComponent(unescaped);
  } catch {
    return unescaped;
  }
}

/** Reads `"{a.b}"` and `{ "$ref": "#/a/b/$value/0" }`. A file before the `#` is never fetched. */
export function parseReference(value: Json | undefined): Reference | undefined {
  if (typeof value === 'string') {
    const alias = /^\s*\{([^{}]+)\}\s*$/.exec(value)?.[1];
    return alias ? { id: toId(alias.trim().split('.')), inside: [] } : undefined;
  }
  if (!isObject(value) || typeof value.$ref !== 'string') return undefined;
  const keys = value.$ref
    .replace(/^[^#]*#\/?/, '')
    .split('/')
    .map(decodePointerKey);
  const valueAt = keys.includes('$value') ? keys.indexOf('$value') : keys.length;
  return { id: toId(keys.slice(0, valueAt)), inside: keys.slice(valueAt + 1) };
}

/** Finds the token that `from` refers to: in its own file first, and then in the others. */
export type FindToken = (id: string, from: RawToken) => RawToken | undefined;

export function indexTokens(tokens: RawToken[]): FindToken {
  const byId = new Map<string, RawToken[]>();
  for (const token of tokens) {
    if (byId.has(token.id)) byId.get(token.id)!.push(token);
    else byId.set(token.id, [token]);
  }

  return (id, from) => {
    // Older Style Dictionary files end an alias with `.value`.
    const found = byId.get(id) ?? byId.get(id.replace(/\.\$?value$/, '')) ?? [];
    const near = found.filter(({ file }) => file === from.file);
    const [first, ...others] = near.length > 0 ? near : found;
    const rival = others.find(({ value }) => !isSameJson(value, first!.value));
    if (rival) {
      const cause = `The alias {${id}} has one value in ${first!.file} and another in ${rival.file}.`;
      refuse({ file: from.file, token: from.id, cause });
    }
    return first;
  };
}
