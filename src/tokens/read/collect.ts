import { isObject } from '../json.ts';
import { EXTENSION_KEY, type Annotations, type Json, type JsonObject } from '../model.ts';
import { refuse } from '../problems.ts';

/** A token as its file spells it. */
export interface RawToken extends Annotations {
  file: string;
  path: string[];
  /** The path as an alias gives it. */
  id: string;
  /** The type that the token or its nearest group declares. */
  type?: string;
  value: Json;
}

/** A group that inherits another's tokens through `$extends`. */
export interface Heir {
  file: string;
  path: string[];
  base: Json;
}

const PROPERTIES = [
  'type',
  'description',
  'comment',
  'extensions',
  'deprecated',
  'extends',
  'schema',
];

export const toId = (path: string[]): string =>
  path
    .filter((key) => key !== '$root')
    .join('.')
    .normalize('NFC');

/** A property with or without its `$`. */
const property = (node: JsonObject, name: string): Json | undefined =>
  Object.hasOwn(node, `$${name}`) ? node[`$${name}`] : node[name];

function isToken(node: Json | undefined): boolean {
  if (!isObject(node)) return false;
  if ('$value' in node || '$ref' in node) return true;
  if (!('value' in node)) return false;
  // In the form with no `$`, `value` may also be the name of a token in a group.
  const { value } = node;
  return !isToken(value) || (isObject(value) && 'unit' in value);
}

/** A node's description and other tools' extensions, leaving out what is empty. */
export function annotationsOf(node: JsonObject): Annotations {
  const description = property(node, 'description') ?? node.comment;
  const extensions = property(node, 'extensions');
  const foreign =
    isObject(extensions) && (extensions === node.$extensions || !isToken(extensions))
      ? Object.entries(extensions).filter(([key]) => key !== EXTENSION_KEY)
      : [];
  return {
    ...(typeof description === 'string' && description ? { description } : {}),
    ...(foreign.length > 0 ? { extensions: Object.fromEntries(foreign) } : {}),
  };
}

/** What this package keeps under a node's `$extensions`. */
export function ownExtensionOf(node: JsonObject): Json | undefined {
  const extensions = property(node, 'extensions');
  return isObject(extensions) ? extensions[EXTENSION_KEY] : undefined;
}

function valueOf(token: JsonObject): Json {
  const ours = ownExtensionOf(token);
  const easing = isObject(ours) ? (ours.spring ?? ours.easing) : undefined;
  if (easing !== undefined) return easing;
  const value = property(token, 'value');
  if (value === undefined) return { $ref: token.$ref ?? null };
  return typeof token.unit === 'string' && !isObject(value) ? { value, unit: token.unit } : value;
}

function childrenOf(group: JsonObject): [string, Json][] {
  return Object.entries(group).filter(([key, child]) => {
    if (key.startsWith('$')) return key === '$root';
    if (key === 'extensions') return isToken(child);
    return isObject(child) || !PROPERTIES.includes(key);
  });
}

/** Lists the tokens of a file in DTCG, in the older form with no `$`, or as plain nested values. */
export function collect(file: string, root: JsonObject): { tokens: RawToken[]; heirs: Heir[] } {
  const tokens: RawToken[] = [];
  const heirs: Heir[] = [];

  function walk(node: Json, path: string[], inheritedType?: string): void {
    const id = toId(path);
    if (!isObject(node)) {
      tokens.push({ file, path, id, type: inheritedType, value: node });
      return;
    }
    const declared = property(node, 'type');
    const type = typeof declared === 'string' ? declared : inheritedType;
    if (path.length > 0 && isToken(node)) {
      tokens.push({ file, path, id, type, value: valueOf(node), ...annotationsOf(node) });
      return;
    }

    const children = childrenOf(node);
    const stray = Object.keys(node).find(
      (key) => key[0] === '$' && !PROPERTIES.includes(key.slice(1)),
    );
    if (path.length > 0 && children.length === 0 && stray) {
      refuse({ file, token: id, cause: `It has "${stray}" but no "$value".` });
    }
    if (node.$extends !== undefined) heirs.push({ file, path, base: node.$extends });
    for (const [key, child] of children) walk(child, [...path, key], type);
  }

  // Tokens Studio keeps tokens in sets, whose names are no part of a token's path.
  const hasSets = '$themes' in root || '$metadata' in root;
  const sets = hasSets ? childrenOf(root).map(([, set]) => set) : [root];
  for (const set of sets) walk(set, []);
  return { tokens, heirs };
}
