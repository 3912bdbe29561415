import { likeness } from '../easing/likeness.ts';
import {
  isBezier,
  isSpring,
  type Easing,
  type Length,
  type MotionModel,
  type Token,
  type TokenKind,
} from '../model/model.ts';
import { assertValidModel } from '../model/validate.ts';
import { sampleSpring, settleTime } from '../easing/spring.ts';

/** The kinds of `--motion-<kind>-<name>`: the tokens, and the time that each spring takes. */
export type VariableKind = TokenKind | 'settle';
export type CssValues = Record<VariableKind, [name: string, css: string][]>;

export function easingToCss(easing: Easing): string {
  if (isBezier(easing)) return `cubic-bezier(${easing.join(', ')})`;
  return isSpring(easing) ? sampleSpring(easing).css : easing;
}

const timeToCss = (ms: number): string => `${ms}ms`;
const lengthToCss = ({ value, unit }: Length): string => `${value}${unit}`;

function convert<Value>(
  tokens: Record<string, Token<Value>>,
  toCss: (value: Value) => string,
): [string, string][] {
  return Object.entries(tokens).map(([name, { value }]) => [name, toCss(value)]);
}

/** Every token as CSS. Names and values are checked first, so none can carry syntax of its own. */
export function cssValues(model: MotionModel): CssValues {
  assertValidModel(model);
  const { tokens } = model;
  return {
    duration: convert(tokens.duration, timeToCss),
    easing: convert(tokens.easing, easingToCss),
    settle: Object.entries(tokens.easing).flatMap(([name, { value }]) =>
      isSpring(value) ? [[name, timeToCss(settleTime(value))]] : [],
    ),
    distance: convert(tokens.distance, lengthToCss),
    stagger: convert(tokens.stagger, timeToCss),
  };
}

/** A curve for an easing that is written as `linear()`, for browsers that don't have it. */
export function easingFallback(easing: Easing): string | undefined {
  return easingToCss(easing).startsWith('linear(') ? easingToCss(likeness(easing)) : undefined;
}

export function easingFallbacks({ tokens }: MotionModel): [name: string, css: string][] {
  return Object.entries(tokens.easing).flatMap(([name, { value }]): [string, string][] => {
    const fallback = easingFallback(value);
    return fallback ? [[name, fallback]] : [];
  });
}
