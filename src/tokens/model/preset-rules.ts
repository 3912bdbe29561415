import { isObject } from './json.ts';
import type { PresetValues } from './model.ts';
import { checkName } from './names.ts';
import { quote } from './problems.ts';
import { checkKeys, isWithin, matches, oneOf, type Rule } from './rules.ts';

export const staggerPatterns = [
  'first',
  'last',
  'center',
  'edges',
  'random',
  'row',
  'column',
  'diagonal',
  'ripple',
] as const;
export const amounts = ['start', 'quarter', 'half', 'end'] as const;

const CSS_TIME = /^(\d+\.?\d*|\.\d+)m?s$/;
/** Enough for any easing or length, and too little to end a declaration, a string or a tag. */
const CSS_VALUE = /^(?!.*\/\*)[\p{L}\p{M}\p{N} _.,%()+*/-]+$/u;
const SIDES = ['top', 'right', 'bottom', 'left'];

const isName = (value: unknown): boolean => typeof value === 'string' && !checkName(value);
const className: Rule = { expected: 'the name of one class', accepts: isName };
const flag = oneOf(true, false);
const text: Rule = {
  expected: 'text with no ";", "{", "}" or "</"',
  accepts: (value) => matches(/^(?!.*<\/)[^;{}\p{Cc}]+$/u, value),
};
const time: Rule = {
  expected: 'a token, or a time that is not negative',
  accepts: (value) => isName(value) || matches(CSS_TIME, value) || isWithin(value, Infinity),
};
const easing: Rule = {
  expected: 'a token or a CSS easing',
  accepts: (value) => matches(CSS_VALUE, value),
  check: checkCurveText,
};

const rules: Record<keyof PresetValues, Rule> = {
  effect: className,
  exit: className,
  duration: time,
  delay: time,
  easing,
  exitDuration: time,
  exitEasing: easing,
  distance: {
    expected: 'a token, a number of pixels or a CSS length',
    accepts: (value) => Number.isFinite(value) || matches(CSS_VALUE, value),
  },
  trigger: oneOf('view', 'mount', 'manual'),
  threshold: {
    expected: `a number from 0 to 1, or one of ${amounts.join(', ')}`,
    accepts: (value) => isWithin(value, 1) || oneOf(...amounts).accepts(value),
  },
  root: text,
  offset: {
    expected: `a number of pixels, or numbers for ${SIDES.join(', ')}`,
    accepts: (value) =>
      isObject(value)
        ? Object.entries(value).every(([side, px]) => SIDES.includes(side) && Number.isFinite(px))
        : Number.isFinite(value),
  },
  anchor: text,
  once: flag,
  initial: flag,
  direction: oneOf('both', 'down', 'follow'),
  paused: flag,
  disabled: flag,
  media: text,
  scrub: flag,
  stagger: time,
  exitStagger: time,
  from: oneOf(...staggerPatterns),
  maxDelay: time,
  children: text,
};

function checkCurveText(option: string, curve: unknown): string | undefined {
  const handles = /^cubic-bezier\(([\d\s.,-]*)\)$/.exec(String(curve))?.[1]?.split(',').map(Number);
  const isValid =
    !handles || (handles.length === 4 && isWithin(handles[0], 1) && isWithin(handles[2], 1));
  return isValid
    ? undefined
    : `"${option}" needs four numbers with x from 0 to 1, not ${quote(curve)}.`;
}

/** All that is wrong with a preset's options. Unknown names pass: they may be the app's own. */
export function checkPreset(options: unknown): string[] {
  if (!isObject(options)) return [`A preset is an object of options, not ${quote(options)}.`];
  return checkKeys(options, rules, 'an option');
}
