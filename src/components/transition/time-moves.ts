import { timingOverrides, variablesOf } from '../../core/effects/timing.ts';
import type { TimingOptions } from '../../core/types.ts';

export const MOVE_CLASS = 'motion-move';

/** What `.motion-move` reads, where it comes from, and its value where a preset has none. */
const VARIABLES = [
  ['--motion-move-duration', 'animation-duration', 'var(--motion-duration-400ms)'],
  ['--motion-move-easing', 'animation-timing-function', 'var(--motion-easing-decelerate)'],
] as const;

/** Times the moves that the children of `list` are about to start. Returns what undoes that. */
export function timeMoves(list: HTMLElement, { duration, easing }: TimingOptions): () => void {
  const { styles } = timingOverrides({ duration, easing }, variablesOf(list));
  for (const [name, from, natural] of VARIABLES)
    list.style.setProperty(name, styles[from] ?? natural);
  return () => VARIABLES.forEach(([name]) => list.style.removeProperty(name));
}
