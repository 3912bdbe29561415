import { isObject } from '../../model/json.ts';
import { EXTENSION_KEY, type Annotations, type Json, type JsonObject } from '../../model/model.ts';
import { toId, type Declared, type Origin, type RawToken } from '../raw-token.ts';
import { handleKeys } from '../values/curve.ts';
import { springKeys } from '../values/spring.ts';

const PROPERTIES = [
  'type',
  'description',
  'comment',
  'extensions',
  'deprecated',
  'extends',
  'schema',
];

/** Every token under a group repeats its path, so a huge one would multiply the work. */
const LONGEST_PATH = 1000;

/** A property with or without its `$`. */
const property = (node: JsonObject, name: string): Json | undefined =>
  Object.hasOwn(node, `$${name}`) ? node[`$${name}`] : node[name];

function isToken(node: Json | undefined): boolean {
  if (!isObject(node)) return false;
  if ('$value' in node) return true;
  // Beside tokens of its own, a `$ref` extends a group.
  if ('$ref' in node) return !childrenOf(node).some(([, child]) => isObject(child));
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

export function childrenOf(group: JsonObject): [string, Json][] {
  return Object.entries(group).filter(([key, child]) => {
    if (key.startsWith('$')) return key === '$root';
    if (key === 'extensions') return isToken(child);
    return isObject(child) || !PROPERTIES.includes(key);
  });
}

/** The value of a group whose members are the numbers of one curve or one spring. */
function joinedValue(
  children: [string, Json][],
): { value: JsonObject; parts: string[] } | undefined {
  const leaves = children.flatMap(([key, child]): [string, Json][] => {
    if (!isObject(child)) return [[key, child]];
    return isToken(child) ? [[key, valueOf(child)]] : [];
  });
  const value = Object.fromEntries(leaves);
  const parts = handleKeys(value) ?? springKeys(value);
  return parts && { value, parts };
}

/** Lists the tokens of a tree of groups: DTCG, the older form with no `$`, or plain values. */
export function collect(origin: Origin, root: Json): Declared {
  const { tokens, heirs }: Declared = { tokens: [], heirs: [] };

  function walk(node: Json, path: string[], inheritedType?: string, isHidden?: boolean): void {
    const id = toId(path);
    const declared = isObject(node) ? property(node, 'type') : undefined;
    const type = typeof declared === 'string' ? declared : inheritedType;
    const add = (value: Json, more?: Partial<RawToken>): void =>
      void tokens.push({ ...origin, path, id, type, value, isHidden, ...more });

    if (!isObject(node)) return add(node);
    if (path.length > 0 && isToken(node)) return add(valueOf(node), annotationsOf(node));

    if (id.length > LONGEST_PATH) {
      return add(null, { fault: { cause: `Its path is longer than ${LONGEST_PATH} characters.` } });
    }

    const children = childrenOf(node);
    const stray = Object.keys(node).find(
      (key) => key[0] === '$' && !PROPERTIES.includes(key.slice(1)),
    );
    if (path.length > 0 && children.length === 0 && stray) {
      return add(node[stray]!, { fault: { cause: `It has "${stray}" but no "$value".` } });
    }
    const base = path.length > 0 && '$ref' in node ? { $ref: node.$ref! } : node.$extends;
    if (base !== undefined) heirs.push({ ...origin, path, type, base });

    const joined = path.length > 0 ? joinedValue(children) : undefined;
    if (joined) add(joined.value, { ...annotationsOf(node), isJoined: true });
    for (const [key, child] of children) {
      walk(child, [...path, key], type, joined?.parts.includes(key));
    }
  }

  walk(root, []);
  return { tokens, heirs };
}
