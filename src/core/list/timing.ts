import { timingOverrides, toMilliseconds, variablesOf } from '../effects/timing.ts';
import type { TimingOptions } from '../types.ts';

/** Timing as `animate()` takes it, and a distance as CSS does. */
export interface Timing {
  duration: number;
  easing: string;
  distance: string;
}

/** Multiplies the last term of a sum by what is 0 for print, reduced motion and `setMotion`. */
export function scaled(sum: string): string {
  return `calc(${sum}*var(--motion-moves,1))`;
}

/** Reads the values of the tokens that the options name. What is left out is as for `glideIn…`. */
export function readTiming(list: Element, options: TimingOptions): Timing {
  const read = variablesOf(list);
  // It has the warnings for what can't be used.
  if (process.env.NODE_ENV !== 'production') timingOverrides(options, read);
  const { duration, easing = 'decelerate', distance = 'medium' } = options;
  const curve = read(`--motion-easing-${easing}`) || easing;
  const time = duration ?? (read(`--motion-settle-${easing}`) || '400ms');
  return {
    duration: toMilliseconds('duration', 'duration', time, read),
    easing: CSS.supports('animation-timing-function', curve) ? curve : 'ease',
    distance: read(`--motion-distance-${distance}`) || `${distance}`.replace(/\d$/, '$&px'),
  };
}
