import { isObject, own } from '../../model/json.ts';
import type { Json } from '../../model/model.ts';

export const UNSIGNED_NUMBER = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const QUANTITY = new RegExp(String.raw`^([+-]?${UNSIGNED_NUMBER})\s*([a-z]*)$`);

const UNITS: Record<string, string> = {
  msec: 'ms',
  millisecond: 'ms',
  milliseconds: 'ms',
  sec: 's',
  second: 's',
  seconds: 's',
  pixel: 'px',
  pixels: 'px',
};

/** Evens out case, odd spaces and the typographic minus sign. */
export const tidy = (text: string): string =>
  text.normalize('NFKC').replaceAll('\u2212', '-').trim().toLowerCase();

/** A number, or text that is one; anything else stays as it is. */
export function toNumber(value: Json): Json {
  const match = typeof value === 'string' ? QUANTITY.exec(tidy(value)) : null;
  return match && !match[2] ? Number(match[1]) : value;
}

/** Gives back the number that was typed, where a tool stored 0.3 as 0.30000001192092896. */
export function withoutFloatNoise(value: number): number {
  if (Math.fround(value) === value && !Number.isInteger(value)) {
    for (let digits = 1; digits <= 9; digits++) {
      const short = Number(value.toPrecision(digits));
      if (Math.fround(short) === value) return short;
    }
  }
  return Number(value.toPrecision(12));
}

/** Reads `200`, `"200 MS"`, `".2s"` and `{ value, unit }`. A bare number's unit is `''`. */
export function toQuantity(value: Json): { value: Json; unit: string } | undefined {
  const spell = (unit: string): string => own(UNITS, tidy(unit)) ?? tidy(unit);
  if (typeof value === 'number') return { value, unit: '' };
  if (typeof value === 'string') {
    const match = QUANTITY.exec(tidy(value));
    return match ? { value: Number(match[1]), unit: spell(match[2]!) } : undefined;
  }
  if (!isObject(value) || value.value === undefined) return undefined;
  return {
    value: toNumber(value.value),
    unit: typeof value.unit === 'string' ? spell(value.unit) : '',
  };
}

export const isTime = (value: Json): boolean => /^m?s$/.test(toQuantity(value)?.unit ?? '');

export const isLength = (value: Json): boolean => /^(px|r?em)$/.test(toQuantity(value)?.unit ?? '');
