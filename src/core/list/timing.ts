import { timingOverrides, toMilliseconds, variablesOf, warnOfValue } from '../effects/timing.ts';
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
  if (process.env.NODE_ENV !== 'production') {
    // It warns of all but a name that is no token, which elsewhere may be a class.
    for (const name of timingOverrides(options, read).classes) {
      const [option, ...value] = name.split('-');
      warnOfValue(option!, value.join('-'));
    }
  }
  const { easing = 'decelerate', distance = 'medium' } = options;
  const curve = read(`--motion-easing-${easing}`) || easing;
  return {
    duration: toMilliseconds(
      'duration',
      'duration',
      options.duration ?? (read(`--motion-settle-${easing}`) || 400),
      read,
    ),
    easing: CSS.supports('animation-timing-function', curve) ? curve : 'ease',
    distance: read(`--motion-distance-${distance}`) || `${distance}`.replace(/\d$/, '$&px'),
  };
}
