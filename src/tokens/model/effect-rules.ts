import { readEasing, readLength, readOrigin } from '../effects/pose-values.ts';
import { isObject } from './json.ts';
import type { EffectEntry, Pose } from './model.ts';
import { quote } from './problems.ts';
import { checkKeys, isWithin, oneOf, type Rule } from './rules.ts';

const MOST_SCALE = 100;
const MOST_DEGREES = 3600;
const MOST_BLUR = 1000;

const isPair = (value: unknown, max: number): value is [number, number] =>
  Array.isArray(value) && value.length === 2 && value.every((each) => isWithin(each, max));

const length: Rule = {
  expected: 'a number of pixels, a length such as "1.5rem" or "-100%", or a distance token',
  accepts: (value) => !!readLength(value),
};

const poseRules: Record<keyof Pose, Rule> = {
  opacity: { expected: 'a number from 0 to 1', accepts: (value) => isWithin(value, 1) },
  x: length,
  y: length,
  scale: {
    expected: `a number from 0 to ${MOST_SCALE}, or a list of two`,
    accepts: (value) => isWithin(value, MOST_SCALE) || isPair(value, MOST_SCALE),
  },
  rotate: {
    expected: `a number of degrees from -${MOST_DEGREES} to ${MOST_DEGREES}`,
    accepts: (value) => isWithin(value, MOST_DEGREES, -MOST_DEGREES),
  },
  blur: {
    expected: `a number of pixels from 0 to ${MOST_BLUR}`,
    accepts: (value) => isWithin(value, MOST_BLUR),
  },
  origin: {
    expected: 'a transform-origin such as "top left" or "50% 100%"',
    accepts: (value) => !!readOrigin(value),
  },
  collapse: oneOf('height', 'width', 'none'),
  fade: {
    expected: 'a start and a later end, each from 0 to 1, such as [0, 0.35]',
    accepts: (value) => isPair(value, 1) && value[0] < value[1],
  },
  fadeEasing: {
    expected: 'an easing token or a valid CSS easing',
    accepts: (value) => !!readEasing(value),
  },
};

const effectRules: Record<keyof EffectEntry, Rule> = {
  ...poseRules,
  out: {
    expected: 'an object of the keys that differ on the way out',
    accepts: isObject,
    check(_, out) {
      const causes = checkKeys(out as object, poseRules, 'a key of a pose');
      return causes.map((cause) => `In "out", ${cause}`).join(' ') || undefined;
    },
  },
  $description: { expected: 'text', accepts: (value) => typeof value === 'string' },
};

/** All that is wrong with an effect. */
export function checkEffect(effect: unknown): string[] {
  if (!isObject(effect)) return [`An effect is an object such as {"y":12}, not ${quote(effect)}.`];
  return checkKeys(effect, effectRules, 'a key of an effect');
}
