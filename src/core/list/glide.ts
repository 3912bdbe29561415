import { describeEffect } from '../../tokens/effects/describe-effect.ts';
import { parseTimes } from '../../utils/css-time.ts';
import { createStandIn } from '../effects/stand-in.ts';
import { timingOverrides, variablesOf } from '../effects/timing.ts';
import type { ResolvedOptions } from '../trigger/options.ts';

/** Timing as `animate()` takes it. */
export interface GlideTiming {
  duration: number;
  easing: string;
}

/**
 * Rows glide as long as they enter, and on the same curve. Only CSS knows an effect's own timing,
 * so this asks it of a stand-in for a row.
 */
export function readGlideTiming(
  parent: Element,
  { effect, duration, easing }: ResolvedOptions,
): GlideTiming {
  const { classes, styles } = timingOverrides({ duration, easing }, variablesOf(parent));
  const probe = createStandIn(parent, 'animate-probe', {
    classes: ['animated', ...describeEffect(effect).classes, ...classes],
    styles: { ...styles, display: 'none' },
  });
  parent.append(probe);
  const { animationDuration = '', animationTimingFunction = '' } = getComputedStyle(probe);
  probe.remove();

  // An effect may be several animations, such as a movement and a shorter fade.
  const durations = parseTimes(animationDuration);
  const easings = animationTimingFunction.split(/, (?![^(]*\))/);
  const longest = Math.max(...durations);
  return {
    duration: longest,
    easing: easings[durations.indexOf(longest) % easings.length] || 'ease',
  };
}

/** A length that is 0 in print, with reduced motion and after `setMotion`, even in mid-glide. */
export function whileMoving(px: number): string {
  return `calc(${px}px * var(--motion-moves, 1))`;
}

/** Starts an element at an offset from its place, on top of any `translate` that it has. */
export function glideFrom(el: Element, x: number, y: number, timing: GlideTiming): Animation {
  return el.animate(
    { translate: [`${whileMoving(x)} ${whileMoving(y)}`, '0px'] },
    { ...timing, composite: 'add' },
  );
}
