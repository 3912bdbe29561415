import { isObject, own } from '../../model/json.ts';
import type { Bezier, Json, JsonObject } from '../../model/model.ts';
import { tidy, toNumber } from './quantity.ts';

const KEYWORD_CURVES: Record<string, Bezier> = {
  linear: [0, 0, 1, 1],
  ease: [0.25, 0.1, 0.25, 1],
  easein: [0.42, 0, 1, 1],
  easeout: [0, 0, 0.58, 1],
  easeinout: [0.42, 0, 0.58, 1],
  easeinandout: [0.42, 0, 0.58, 1],
};

const HANDLE_KEYS = [
  ['x1', 'y1', 'x2', 'y2'],
  ['x0', 'y0', 'x1', 'y1'],
  ['p1x', 'p1y', 'p2x', 'p2y'],
];

/** The keys under which an object holds a curve's four numbers, if it does. */
export const handleKeys = (value: JsonObject): string[] | undefined =>
  HANDLE_KEYS.find((keys) => keys.every((key) => value[key] !== undefined));

export const keywordCurve = (text: string): Bezier | undefined =>
  own(KEYWORD_CURVES, tidy(text).replace(/[\s_-]/g, ''));

const isAlias = (word: string): boolean => /^\{.+\}$/.test(word);

/**
 * Reads an array, `cubic-bezier(…)`, `"0.4, 0, 0.2, 1"`, a keyword or `{ x1, y1, x2, y2 }`.
 * A handle may be an alias.
 */
export function toHandles(value: Json): Json[] | undefined {
  if (Array.isArray(value)) return value.map(toNumber);
  if (isObject(value)) return handleKeys(value)?.map((key) => toNumber(value[key]!));
  if (typeof value !== 'string') return undefined;

  const keyword = keywordCurve(value);
  if (keyword) return [...keyword];
  const text = value.normalize('NFKC').trim();
  const list = /^(?:cubic-?bezier\s*)?[([](.*)[)\]]$/is.exec(text)?.[1] ?? text;
  const words = list.trim().split(/[\s,]+/);
  const isHandle = (word: string): boolean =>
    typeof toNumber(word) === 'number' || (words.length === 4 && isAlias(word));
  return words.length > 1 && words.every(isHandle) ? words.map(toNumber) : undefined;
}
