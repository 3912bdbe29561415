import type { PresetValues, TokenKind } from '../model/model.ts';
import { transitionTiming } from '../write/transition-timing.ts';

/** An option of a preset, and the token that it may name. */
export interface TokenOption {
  option: keyof PresetValues;
  kind: TokenKind;
  name: string;
}

/** An entrance comes before its exit, which may depend on it. */
const OPTION_KINDS: [keyof PresetValues, TokenKind][] = [
  ['duration', 'duration'],
  ['easing', 'easing'],
  ['exitDuration', 'duration'],
  ['exitEasing', 'easing'],
  ['delay', 'duration'],
  ['maxDelay', 'duration'],
  ['distance', 'distance'],
  ['stagger', 'stagger'],
];

function naturalTiming(effect: string): PresetValues {
  const { duration, easing } = transitionTiming(effect, {});
  const nameIn = (css: string): string | undefined => /^var\(--motion-\w+-(.+)\)$/.exec(css)?.[1];
  return { duration: nameIn(duration), easing: nameIn(easing) };
}

/** The tokens that a preset plays on. One with no timing of its own has that of its effect. */
export function namedTokens(options: PresetValues): TokenOption[] {
  const { effect, duration, easing } = options;
  const natural = effect && (duration ?? easing) === undefined ? naturalTiming(effect) : {};
  const all: PresetValues = { ...options, ...natural };
  return OPTION_KINDS.flatMap(([option, kind]) => {
    const name = all[option];
    return typeof name === 'string' ? [{ option, kind, name }] : [];
  });
}
