import {
  CORE_SCHEMA,
  eventsToAst,
  parseEvents,
  YAMLException,
  type MappingNode,
  type Node,
  type ScalarNode,
} from 'js-yaml';
import { isObject } from '../../model/json.ts';
import type { Json, JsonObject } from '../../model/model.ts';
import { quote, refuse } from '../../model/problems.ts';
import { MAX_DEPTH, MAX_FILE_SIZE, refuseDepth } from '../limits.ts';
import { addMember } from './members.ts';

/** What a node adds to the size besides its text: about what it would take in JSON. */
const NODE_SIZE = 4;

function parseTree(file: string, source: string): Node | undefined {
  try {
    const events = parseEvents(source, { maxDepth: 2 * MAX_DEPTH });
    const [first, second] = eventsToAst(events, { source, schema: CORE_SCHEMA }).flatMap(
      ({ contents }) => (contents && !isNull(contents) ? [contents] : []),
    );
    if (second) refuse({ file, cause: 'The file holds several YAML documents. Keep one in each.' });
    return first;
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const { reason, mark } = error;
    if (reason.includes('maxDepth')) refuseDepth(file);
    const place = mark ? ` at line ${mark.line + 1}, column ${mark.column + 1}` : '';
    return refuse({ file, cause: `Broken YAML${place}: ${reason}.` });
  }
}

const isNull = (node: Node): boolean => node.kind === 'scalar' && node.tag.endsWith('null');

function scalarValue(node: ScalarNode): Json {
  const { tag, value } = node;
  if (isNull(node)) return null;
  if (tag.endsWith('bool')) return value.toLowerCase() === 'true';
  return /(int|float)$/.test(tag) && Number.isFinite(Number(value)) ? Number(value) : value;
}

/** To YAML, `{duration.base}` with no quotes is a map of one key, but people mean an alias. */
function unquotedAlias({ items }: MappingNode): string | undefined {
  const [only, other] = items;
  if (!only || other || only.key.kind !== 'scalar' || only.value.kind !== 'scalar')
    return undefined;
  const isAlias = isNull(only.value) && only.value.value === '' && only.key.value.includes('.');
  return isAlias ? `{${only.key.value}}` : undefined;
}

/** Parses YAML 1.2. Keys stay as they are written, so `01` is not `1`, and no tag runs anything. */
export function parseYaml(file: string, text: string): Json {
  const anchors = new Map<string, Node>();
  const targets = new Map<Node, Node>();
  let size = 0;

  /** An anchor may be set twice, so an alias keeps the node that it meant when first met. */
  function follow(node: Node, isCopy: boolean): Node {
    if (node.kind !== 'alias') {
      if (node.anchor && !isCopy) anchors.set(node.anchor, node);
      return node;
    }
    const target = targets.get(node) ?? anchors.get(node.anchor);
    if (!target) refuse({ file, cause: `Broken YAML: ${quote(`*${node.anchor}`)} has no anchor.` });
    targets.set(node, target);
    return target;
  }

  /** An alias is copied out in full, so that it counts towards the limits each time. */
  function toJson(given: Node, path: string[], inCopy: boolean): Json {
    const node = follow(given, inCopy);
    const isCopy = inCopy || node !== given;
    if (isCopy) size += NODE_SIZE + (node.kind === 'scalar' ? node.value.length : 0);
    if (text.length + size > MAX_FILE_SIZE) {
      refuse({ file, cause: 'With its YAML aliases written out, the file is larger than 10 MB.' });
    }
    if (node.kind === 'scalar') return scalarValue(node);
    if (path.length >= MAX_DEPTH) refuseDepth(file);
    if (node.kind === 'mapping') return unquotedAlias(node) ?? toObject(node, path, isCopy);
    return node.kind === 'sequence'
      ? node.items.map((item) => toJson(item, [...path, ''], isCopy))
      : null;
  }

  function toObject({ items }: MappingNode, path: string[], isCopy: boolean): JsonObject {
    const object: JsonObject = {};
    const merged: Json[] = [];
    for (const item of items) {
      const key = follow(item.key, isCopy);
      if (key.kind !== 'scalar') {
        refuse({ file, token: path.join('.'), cause: 'Broken YAML: a key is not text.' });
      }
      if (isCopy || key !== item.key) size += key.value.length;
      const inner = [...path, key.value];
      const value = toJson(item.value, inner, isCopy);
      if (key.value === '<<') merged.push(value);
      else addMember(file, inner, object, value);
    }
    // Of the maps that `<<` merges the first wins, and the map's own keys win over them all.
    const bases = merged.flat().filter(isObject).reverse();
    if (bases.length === 0) return object;
    return Object.fromEntries([...bases, object].flatMap((each) => Object.entries(each)));
  }

  const root = parseTree(file, text);
  const json = root ? toJson(root, [], false) : null;
  if (isObject(json)) return json;
  return refuse({ file, cause: 'A YAML token file is one map of names, such as "duration:".' });
}
