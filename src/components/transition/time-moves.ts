import { readGlideTiming } from '../../core/list/glide.ts';
import type { ResolvedOptions } from '../../core/trigger/options.ts';

export const MOVE_CLASS = 'motion-move';

/** Times the moves that the children of `list` are about to start. Returns what undoes that. */
export function timeMoves(list: HTMLElement, options: ResolvedOptions): () => void {
  const { duration, easing } = readGlideTiming(list, options);
  list.style.setProperty('--motion-move-duration', `${duration}ms`);
  list.style.setProperty('--motion-move-easing', easing);
  return () => {
    list.style.removeProperty('--motion-move-duration');
    list.style.removeProperty('--motion-move-easing');
  };
}
