import { naturalTiming } from '../effects/natural-timing.ts';
import { defaultModel } from '../generated/default-model.ts';
import type { MotionModel, PresetValues } from '../model/model.ts';

/** A preset's values for one effect, as CSS. */
export interface TransitionTiming {
  duration: string;
  delay: string;
  easing: string;
  distance: string;
}

const NAME = /^[\p{L}\p{M}\p{N}_-]+$/u;
const NUMBER = /^-?\d*\.?\d+$/;
const TIME = /^\d*\.?\d+m?s$/;
const LENGTH = /^-?\d*\.?\d+([a-z]+|%)$/;
const EASING_KEYWORD = /^(linear|ease(-in)?(-out)?|step-(start|end))$/;
/** Holds nothing that could end a declaration, open a comment or fetch a file. */
const FUNCTION = /^(?!.*(\/\*|url\())[a-z-]+\([\w .,%()+*/-]*\)$/i;

/** An open bracket would swallow the rest of the stylesheet. */
function isBalanced(text: string): boolean {
  const outer = text.replace(/\([^()]*\)/g, '');
  return outer === text ? !/[()]/.test(text) : isBalanced(outer);
}

/** A token or a plain value. Only CSS knows every token, since Sass may add some, so it chooses. */
function toCss(
  given: string | number | undefined,
  kind: 'duration' | 'easing' | 'distance',
  fallback: string,
): string {
  const plain = { duration: TIME, easing: EASING_KEYWORD, distance: LENGTH }[kind];
  let text = `${given ?? ''}`;
  if (NUMBER.test(text)) text += kind === 'distance' ? 'px' : 'ms';
  const isValue = plain.test(text) || (FUNCTION.test(text) && isBalanced(text));
  // A built-in token is always there, so it needs nothing to fall back on.
  if (!isValue && Object.hasOwn(defaultModel.tokens[kind], text))
    return `var(--motion-${kind}-${text})`;
  const value = isValue ? text : fallback;
  const isName = typeof given === 'string' && NAME.test(text);
  return isName ? `var(--motion-${kind}-${text}, ${value})` : value;
}

/** Times an effect as the runtime does. What can't be used gives way to the effect's own timing. */
export function transitionTiming(
  effect: string,
  options: PresetValues,
  model?: MotionModel,
): TransitionTiming {
  const { duration, easing } = naturalTiming(effect, model);
  let natural = `var(--motion-duration-${duration})`;
  if (NAME.test(options.easing ?? '')) {
    natural = `var(--motion-settle-${options.easing}, ${natural})`;
  }
  return {
    duration: toCss(options.duration, 'duration', natural),
    delay: toCss(options.delay, 'duration', '0s'),
    easing: toCss(options.easing, 'easing', easing ? `var(--motion-easing-${easing})` : 'ease'),
    distance: toCss(options.distance, 'distance', 'var(--motion-distance-medium)'),
  };
}
