import { isObject, isSameJson } from '../../model/json.ts';
import type { Json, JsonObject } from '../../model/model.ts';
import { wordsOf } from '../words.ts';
import { isEasing } from './easing.ts';
import { isTime, toQuantity } from './quantity.ts';
import { isBounceSpring, isPhysicalSpring } from './spring.ts';

/** The names of a transition's easing, in the order in which they count. */
const EASING_KEYS = [
  'timingFunction',
  'easingFunction',
  'easing',
  'ease',
  'timing-function',
  'timing_function',
  'curve',
  'cubicBezier',
  'bezier',
  'spring',
];

/** An alias, a comma, a number with its unit set apart, or a word with any arguments. */
const WORD = /\{[^{}]*\}|,|[\d.]+\s+m?s\b|[^\s(,]+(?:\((?:[^()]|\([^()]*\))*\))?/g;
const LONGEST_SHORTHAND = 20_000;
const ANIMATION_KEYWORD =
  /^(infinite|(alternate-)?reverse|alternate|normal|forwards|backwards|both|allow-discrete)$/;

function present(fields: Record<string, Json | undefined>): JsonObject | undefined {
  const given = Object.entries(fields).filter(([, field]) => field !== undefined && field !== null);
  return given.length > 0 ? (Object.fromEntries(given) as JsonObject) : undefined;
}

function fromObject(value: JsonObject): JsonObject | undefined {
  const isSpring = isPhysicalSpring(value) || isBounceSpring(value);
  const easing = EASING_KEYS.map((key) => value[key]).find((each) => (each ?? null) !== null);
  const timingFunction = isSpring ? value : easing;
  return present({ duration: value.duration, delay: value.delay, timingFunction });
}

/** The field that a word of a shorthand fills, given those that are filled already. */
function fieldOf(word: string, fields: JsonObject): string | undefined {
  const nextTime = 'duration' in fields ? 'delay' : 'duration';
  if (word.startsWith('{')) {
    const says = (...hints: string[]): boolean =>
      wordsOf(word).some((each) => hints.includes(each));
    if (says('duration', 'delay')) return nextTime;
    const isNext = says('easing', 'ease', 'curve') || nextTime === 'delay';
    return isNext && !('timingFunction' in fields) ? 'timingFunction' : nextTime;
  }
  if (isEasing(word)) return 'timingFunction';
  // After a time with a unit, a bare number is the count of an animation's runs.
  if (toQuantity(word)?.unit === '' && isTime(fields.duration ?? null)) return undefined;
  if (toQuantity(word) || word.startsWith('calc(')) return nextTime;
  if (ANIMATION_KEYWORD.test(word)) return undefined;
  if (!('name' in fields) && !('duration' in fields)) return 'name';
  return 'timingFunction' in fields ? 'name' : 'timingFunction';
}

function fromWords(words: string[]): JsonObject | undefined {
  const fields: JsonObject = {};
  for (const word of words) {
    const field = fieldOf(word, fields);
    if (field === undefined) continue;
    if (field in fields) return undefined;
    fields[field] = word;
  }
  const { duration, delay, timingFunction } = fields;
  return present({ duration, delay, timingFunction });
}

/** A list of transitions is one token only if they all share their timing. */
function fromShorthand(text: string): JsonObject | undefined {
  if (text.length > LONGEST_SHORTHAND) return undefined;
  const parts: string[][] = [[]];
  for (const word of text.match(WORD) ?? []) {
    if (word === ',') parts.push([]);
    else parts.at(-1)!.push(word);
  }
  const [first, ...others] = parts.map(fromWords);
  return others.every((other) => isSameJson(other, first)) ? first : undefined;
}

/** Reads `duration`, `timingFunction` and `delay` from an object, or from a CSS shorthand. */
export function toTransition(value: Json): JsonObject | undefined {
  if (isObject(value)) return fromObject(value);
  return typeof value === 'string' ? fromShorthand(value) : undefined;
}

/** The keys of a transition that hold a time or an easing, and that it doesn't use. */
export function unusedKeys(value: Json): string[] {
  if (!isObject(value)) return [];
  const used = Object.values(fromObject(value) ?? {});
  return Object.entries(value)
    .filter(([key, field]) => !/type$/i.test(key) && !used.includes(field))
    .filter(([, field]) => isTime(field) || isEasing(field))
    .map(([key]) => key);
}
