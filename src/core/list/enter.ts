import { toMilliseconds, variablesOf } from '../effects/timing.ts';
import { playedWith } from '../played-with.ts';
import type { ResolvedOptions } from '../trigger/options.ts';
import { staggerDelays } from '../trigger/stagger-delays.ts';
import { playEffect } from './play-effect.ts';
import type { Timing } from './timing.ts';

/** Plays the entrance of some rows, staggered. */
export function enter(
  list: Element,
  rows: HTMLElement[],
  options: ResolvedOptions,
  timing: Timing,
): void {
  if (!rows.length) return;
  const delay = toMilliseconds('delay', 'duration', options.delay ?? 0, variablesOf(list));
  staggerDelays(rows, options).delays.forEach((turn, at) => {
    if (process.env.NODE_ENV !== 'production') playedWith.set(rows[at]!, options);
    playEffect(rows[at]!, options.effect, timing, delay + turn);
  });
}
