import { parse, type ValueNode } from '@humanwhocodes/momoa';
import type { Json, JsonObject } from '../../model/model.ts';
import { refuse } from '../../model/problems.ts';
import { MAX_DEPTH, refuseDepth } from '../limits.ts';
import { addMember } from './members.ts';

function toJson(file: string, node: ValueNode, path: string[]): Json {
  if (node.type !== 'Object' && node.type !== 'Array') {
    // JSON has no `NaN` or `Infinity`, so they become text.
    return 'value' in node ? node.value : node.type === 'Null' ? null : node.type;
  }
  if (path.length >= MAX_DEPTH) refuseDepth(file);
  if (node.type === 'Array') {
    return node.elements.map(({ value }) => toJson(file, value, [...path, '']));
  }
  const object: JsonObject = {};
  for (const { name, value } of node.members) {
    const inner = [...path, name.type === 'String' ? name.value : name.name];
    addMember(file, inner, object, toJson(file, value, inner));
  }
  return object;
}

const TEXT_OR_COMMENT =
  /"[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\\]*(?:\\.[^'\\]*)*'?|\/\/[^\r\n]*|\/\*.*?(?:\*\/|$)/;
const GAP = new RegExp(
  String.raw`${TEXT_OR_COMMENT.source}|([+-])(?=\.\d)|(?<=[\s{,])(true|false|null)(?=\s*:)`,
  'gs',
);

/** Momoa keeps repeated keys, which other parsers drop, but it fails on `-.5` and on `null: 1`. */
const withoutGaps = (text: string): string =>
  text.replace(GAP, (whole, sign?: string, key?: string) => {
    if (sign) return `${sign}0`;
    return key ? `"${key}"` : whole;
  });

function parseTree(file: string, text: string): ValueNode {
  try {
    return parse(withoutGaps(text), { mode: 'json5' }).body;
  } catch (error) {
    // The parser recurses, and has no limit of its own.
    if (error instanceof RangeError) refuseDepth(file);
    const { message, line, column } = error as Error & { line?: number; column?: number };
    const place = line ? ` at line ${line}, column ${column}` : '';
    return refuse({ file, cause: `Broken JSON5${place}: ${message.replace(/ \(\d+:\d+\)$/, '')}` });
  }
}

export const parseJson5 = (file: string, text: string): Json =>
  toJson(file, parseTree(file, text), []);
