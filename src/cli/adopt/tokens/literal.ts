import {
  toCssEasing,
  type Bezier,
  type Easing,
  type TokenKind,
  type TokenValues,
} from '../../../tokens/index.ts';
import { keywordCurve } from '../../../tokens/read/values/curve.ts';
import type { Purpose } from './purpose.ts';

export type Value = TokenValues[TokenKind];

/** A value in the source that needs a token. */
export interface Literal {
  kind: TokenKind;
  value: Value;
  purpose: Purpose;
  /** A delay takes a duration token too. */
  isDelay?: boolean;
}

export type TokenOf = (literal: Literal) => string;

/** The token, and what stood there before, for a page on which the tokens don't load. */
export const withFallback = ({ kind }: Literal, token: string, old: string): string =>
  `var(--motion-${kind}-${token}, ${old})`;

/** The number in a time or a distance. */
export const amountOf = (value: Value): number =>
  typeof value === 'number' ? value : (value as TokenValues['distance']).value;

const NUMBER = /^[+-]?(\d*\.)?\d+(e[+-]?\d+)?$/;

/** `0.01ms` stands for no motion, and `5000s` holds off the browser's colours for autofill. */
export const isMotion = (ms: number): boolean => Math.abs(ms) > 1 && Math.abs(ms) <= 60_000;

const KEYWORD_BY_HANDLES = new Map(
  ['ease', 'ease-in', 'ease-out', 'ease-in-out'].map((word) => [String(keywordCurve(word)), word]),
);

/** The word that CSS has for a curve, if it has one. */
export const keywordOf = (value: Value): string | undefined =>
  Array.isArray(value) ? KEYWORD_BY_HANDLES.get(value.join()) : undefined;

/** A CSS curve. `linear` is no curve, and `steps()` counts frames, so neither is one to tune. */
export function readCurve(text: string): Easing | undefined {
  const lower = text.trim().toLowerCase();
  if (/^ease(-in)?(-out)?$/.test(lower)) return keywordCurve(lower);
  if (lower.startsWith('linear(')) return toCssEasing(lower);
  const handles = /^cubic-bezier\((.*)\)$/s.exec(lower)?.[1]?.split(',');
  const numbers = handles?.map((handle) => (NUMBER.test(handle.trim()) ? Number(handle) + 0 : NaN));
  const isValid = (handle: number, index: number): boolean =>
    index % 2 ? Number.isFinite(handle) : handle >= 0 && handle <= 1;
  return numbers?.length === 4 && numbers.every(isValid) ? (numbers as Bezier) : undefined;
}
