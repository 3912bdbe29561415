import type { MotionMode } from '../types.ts';
import { canObserve } from '../view/can-observe.ts';

export const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';

interface PageMotion {
  /** What `setMotion` last chose. */
  mode: MotionMode;
  /** Set by the engine, so that `setMotion` can reach what plays without importing it. */
  onStill?: (mode: 'reduce' | 'off') => void;
  /**
   * Set by `holdAnimations`, so that an app which never holds doesn't carry it. It tells whether a
   * task has to wait, and if so, runs it again when the last hold ends.
   */
  waitsForHold?: (task: () => void) => boolean;
}

export const motion: PageMotion = { mode: 'user' };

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
