import type { MotionMode } from '../types.ts';
import { canObserve } from '../view/can-observe.ts';

export const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';

/** What `setMotion` last chose. */
export const motion: { mode: MotionMode } = { mode: 'user' };

let reducedMotion: MediaQueryList | undefined;

/** Whether content may wait for a trigger. */
export function canWait(): boolean {
  return motion.mode !== 'off' && canObserve();
}

export function canMove(): boolean {
  return (
    motion.mode === 'user' &&
    canObserve() &&
    !(reducedMotion ??= globalThis.matchMedia?.(REDUCED_MOTION))?.matches
  );
}
