import { parseTime } from '../../utils/css-time.ts';
import type { ExitTimingOptions, TimingOptions } from '../types.ts';
import { quote, warn } from '../utils/warn.ts';
import type { Overrides } from './overrides.ts';

/** Reads a CSS variable; it is empty when not defined. */
export type ReadVariable = (name: string) => string;

const NAME = /^[\p{L}\p{N}_-]+$/u;
/** Holds nothing that could end a declaration or open a comment. */
const PLAIN_VALUE = /^(?!.*\/\*)[\w .,%()+*/-]+$/;

/**
 * For each option: its kind of token, the property that it sets, and a property with which
 * `CSS.supports` can check its value.
 */
const OPTIONS = {
  duration: ['duration', 'animation-duration', 'transition-duration'],
  delay: ['duration', 'animation-delay', 'transition-duration'],
  easing: ['easing', 'animation-timing-function', 'transition-timing-function'],
  distance: ['distance', '--motion-distance', 'top'],
} as const;

export function variablesOf(el: Element): ReadVariable {
  return (name) => getComputedStyle(el).getPropertyValue(name).trim();
}

export function warnOfValue(option: string, value: unknown): void {
  const plain =
    { easing: 'a CSS easing', distance: 'a number of px or a CSS length' }[option] ??
    "a number of ms or a time such as '.4s', not below 0";
  warn(
    `Can't use ${quote(value)} as ${option}. Give the name of a token, or ${plain}. ` +
      "Tokens need 'quasar-app-extension-animate/css'.",
  );
}

/** A time that script has to add up or compare, in ms. */
export function toMilliseconds(
  option: string,
  kind: 'duration' | 'stagger',
  value: string | number,
  read: ReadVariable,
): number {
  const css = read(`--motion-${kind}-${value}`) || `${value}`;
  const time = parseTime(css) ?? parseTime(`${css}ms`);
  if (time !== undefined && time >= 0) return time;
  if (process.env.NODE_ENV !== 'production') warnOfValue(option, value);
  return 0;
}

/** The timing of the exit. It has no delay, since the element could scroll out of view during one. */
export function exitTiming(options: TimingOptions & ExitTimingOptions): TimingOptions {
  return {
    duration: options.exitDuration ?? options.duration,
    easing: options.exitEasing ?? options.easing,
    distance: options.distance,
    delay: undefined,
  };
}

/** Turns timing options into overrides. Without `read`, as on a server, CSS decides what is a token. */
export function timingOverrides(options: TimingOptions, read?: ReadVariable): Overrides {
  const overrides: Overrides = { classes: [], styles: {} };
  for (const [option, [kind, property, model]] of Object.entries(OPTIONS)) {
    const given = options[option as keyof TimingOptions];
    if (given == null) continue;
    const value = /^-?\d*\.?\d+$/.test(`${given}`)
      ? `${given}${kind === 'distance' ? 'px' : 'ms'}`
      : `${given}`;
    const variable = `--motion-${kind}-${value}`;
    const isName = typeof given === 'string' && NAME.test(value);

    if (isName && (!read || read(variable))) {
      overrides.styles[property] = read ? `var(${variable})` : `var(${variable},${value})`;
    } else if (read ? globalThis.CSS?.supports?.(model, value) : PLAIN_VALUE.test(value)) {
      overrides.styles[property] = value;
    } else if (isName) {
      overrides.classes.push(`${option}-${value}`);
    } else if (process.env.NODE_ENV !== 'production') {
      warnOfValue(option, given);
    }
  }
  const settle = `--motion-settle-${options.easing}`;
  if (options.duration == null && options.easing && read?.(settle)) {
    overrides.styles['animation-duration'] = `var(${settle})`;
  }
  return overrides;
}
