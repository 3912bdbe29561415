import { isObject, own } from '../json.ts';
import type { Bezier, Json, JsonObject, Spring } from '../model.ts';

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const QUANTITY = new RegExp(String.raw`^(${NUMBER})\s*([a-z]*)$`);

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

const KEYWORD_CURVES: Record<string, Bezier> = {
  linear: [0, 0, 1, 1],
  ease: [0.25, 0.1, 0.25, 1],
  easein: [0.42, 0, 1, 1],
  easeout: [0, 0, 0.58, 1],
  easeinout: [0.42, 0, 0.58, 1],
  easeinandout: [0.42, 0, 0.58, 1],
};

/** Evens out case, odd spaces and the typographic minus sign. */
const tidy = (text: string): string =>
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

/** Reads an array, `cubic-bezier(…)`, `"0.4, 0, 0.2, 1"`, a keyword or `{ x1, y1, x2, y2 }`. */
export function toHandles(value: Json): Json[] | undefined {
  if (Array.isArray(value)) return value.map(toNumber);
  if (isObject(value)) {
    const handles = [value.x1, value.y1, value.x2, value.y2];
    return handles.every((handle) => handle !== undefined) ? handles.map(toNumber) : undefined;
  }
  if (typeof value !== 'string') return undefined;

  const text = tidy(value);
  const keyword = own(KEYWORD_CURVES, text.replace(/[\s_-]/g, ''));
  if (keyword) return [...keyword];
  const list = /^(?:cubic-?bezier\s*)?[([](.*)[)\]]$/s.exec(text)?.[1] ?? text;
  const handles = list
    .trim()
    .split(/[\s,]+/)
    .map(toNumber);
  return handles.length > 1 && handles.every((handle) => typeof handle === 'number')
    ? handles
    : undefined;
}

/** Reads our springs, and the physical ones of Figma: mass, stiffness and damping. */
export function toSpring(value: Json): Spring | undefined {
  if (!isObject(value) || value.stiffness === undefined) return undefined;
  const read = (key: string): number => {
    const number = toNumber(value[key] ?? null);
    return typeof number === 'number' ? number : NaN;
  };
  const stiffness = read('stiffness');
  if ('dampingRatio' in value) return { dampingRatio: read('dampingRatio'), stiffness };

  const mass = 'mass' in value ? read('mass') : 1;
  return {
    dampingRatio: Number((read('damping') / (2 * Math.sqrt(stiffness * mass))).toFixed(4)),
    stiffness: Number((stiffness / mass).toFixed(4)),
  };
}

/** Reads a transition's fields under any of their names, or the CSS shorthand `200ms ease-in`. */
export function toTransition(value: Json): JsonObject | undefined {
  let fields: Record<string, Json | undefined>;
  if (isObject(value)) {
    const timingFunction =
      value.timingFunction ??
      value.easingFunction ??
      value.easing ??
      value.ease ??
      value['timing-function'];
    fields = { duration: value.duration, delay: value.delay, timingFunction };
  } else if (typeof value === 'string') {
    const words = value.match(/\{[^{}]*\}|[^\s(]+(?:\([^()]*\))?/g) ?? [];
    const [duration, timingFunction, delay] = words[0] === 'all' ? words.slice(1) : words;
    if (words.length > 4) return undefined;
    fields = { duration, timingFunction, delay };
  } else {
    return undefined;
  }
  const given = Object.entries(fields).filter(([, field]) => field !== undefined && field !== null);
  return given.length > 0 ? (Object.fromEntries(given) as JsonObject) : undefined;
}
