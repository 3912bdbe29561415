// Reads the values of a pose that are text. What these give holds no CSS syntax of the user's.

import { toCssEasing } from '../easing/css-easing.ts';
import { checkTokenName } from '../model/names.ts';
import { isWithin } from '../model/rules.ts';

const FARTHEST = 100_000;
const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d+)?|\.\d+)`;
const UNIT = 'px|%|r?em|r?lh|ch|ex|[sdl]?v(?:w|h|i|b|min|max)|cq(?:w|h|i|b|min|max)|cm|mm|in|pt';
const LENGTH = new RegExp(`^(${NUMBER})(${UNIT})?$`);
const CURVE = new RegExp(`^cubic-bezier\\((\\s*${NUMBER}\\s*(?:,\\s*${NUMBER}\\s*){3})\\)$`);
const EASING_KEYWORD = /^(?:linear|ease(?:-in)?(?:-out)?|step-(?:start|end))$/;

/** So many of a unit, or so many times a distance token. */
export type Length = { amount: number } & ({ unit: string } | { token: string });

export function readPlainLength(value: unknown): { amount: number; unit: string } | undefined {
  const [, text, unit = 'px'] = (typeof value === 'string' && LENGTH.exec(value)) || [];
  const amount = typeof value === 'number' ? value : Number(text);
  return isWithin(amount, FARTHEST, -FARTHEST) ? { amount, unit } : undefined;
}

export function readLength(value: unknown): Length | undefined {
  if (typeof value !== 'string' || LENGTH.test(value)) return readPlainLength(value);
  const token = value.replace(/^-/, '');
  return checkTokenName(token) ? undefined : { amount: token === value ? 1 : -1, token };
}

/** One axis of an origin. A keyword comes as a percentage. */
export interface Position {
  amount: number;
  unit: string;
}

const KEYWORDS = [
  new Map(Object.entries({ left: '0%', center: '50%', right: '100%' })),
  new Map(Object.entries({ top: '0%', center: '50%', bottom: '100%' })),
] as const;

export function readOrigin(value: unknown): [x: Position, y: Position] | undefined {
  if (typeof value !== 'string') return undefined;
  const [first = '', second = 'center', ...more] = value.trim().split(/\s+/);
  // Two keywords may come in either order.
  const isSwapped = KEYWORDS[1].has(first) && KEYWORDS[0].has(second);
  const [x, y] = (isSwapped ? [second, first] : [first, second]).map((word, axis) =>
    readPlainLength(KEYWORDS[axis]!.get(word) ?? word),
  );
  return x && y && more.length === 0 ? [x, y] : undefined;
}

export function readEasing(value: unknown): { css: string } | { token: string } | undefined {
  if (typeof value !== 'string') return undefined;
  if (EASING_KEYWORD.test(value)) return { css: value };
  if (!checkTokenName(value)) return { token: value };
  const handles = CURVE.exec(value)?.[1]?.split(',').map(Number);
  const isCurve = handles && isWithin(handles[0], 1) && isWithin(handles[2], 1);
  const css = isCurve ? `cubic-bezier(${handles.join(', ')})` : toCssEasing(value);
  return css ? { css } : undefined;
}
