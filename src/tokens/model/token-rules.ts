import { toCssEasing } from '../easing/css-easing.ts';
import { isObject } from './json.ts';
import type { Spring, TokenKind } from './model.ts';
import { quote } from './problems.ts';

/** Far beyond any real motion, and still printed without an exponent. */
const LARGEST = 1e9;

/** The springs that can be sampled. */
export const springLimits: Record<keyof Spring, { min: number; max: number }> = {
  dampingRatio: { min: 0.05, max: 10 },
  stiffness: { min: 1, max: 100_000 },
};

function isNumber(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= LARGEST;
}

function checkTime(ms: unknown): string | undefined {
  if (!isNumber(ms)) return `${quote(ms)} is not a usable number of milliseconds.`;
  return ms < 0 ? `A time can't be negative, and this is ${ms}ms.` : undefined;
}

function checkEasing(easing: unknown): string | undefined {
  if (typeof easing === 'string') {
    if (toCssEasing(easing) === easing) return undefined;
    return `${quote(easing)} is not a valid steps() or linear(), such as "steps(4, jump-end)" or "linear(0, 0.8 40%, 1)".`;
  }
  if (isObject(easing)) {
    for (const [key, { min, max }] of Object.entries(springLimits)) {
      const value = easing[key];
      if (!isNumber(value) || value < min || value > max) {
        return `A spring's ${key} must be from ${min} to ${max}, and this is ${quote(value)}.`;
      }
    }
    return undefined;
  }
  if (!Array.isArray(easing) || easing.length !== 4 || !easing.every(isNumber)) {
    return `${quote(easing)} is not a curve of four numbers.`;
  }
  const outside = easing.find((value, index) => index % 2 === 0 && (value < 0 || value > 1));
  if (outside === undefined) return undefined;
  return `A curve's x must be from 0 to 1, and ${quote(easing)} has ${outside}.`;
}

function checkLength(length: unknown): string | undefined {
  const isValid =
    isObject(length) && isNumber(length.value) && (length.unit === 'px' || length.unit === 'rem');
  return isValid ? undefined : `${quote(length)} is not a length in px or rem.`;
}

/** Why this can't be the value of a token of that kind, or `undefined` if it can. */
export function checkValue(kind: TokenKind, value: unknown): string | undefined {
  if (kind === 'easing') return checkEasing(value);
  return kind === 'distance' ? checkLength(value) : checkTime(value);
}
