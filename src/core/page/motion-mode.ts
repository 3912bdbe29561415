import type { Animator } from '../effects/animator.ts';
import type { RunRequest } from '../playback/request.ts';
import type { MotionMode } from '../types.ts';
import { canObserve } from '../view/can-observe.ts';

export const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';
/** On `<html>` for as long as `canFade()` holds. */
export const FADE_ATTRIBUTE = 'data-animate-fade';

interface PageMotion {
  /** What `setMotion` last chose. */
  mode: MotionMode;
  /** Set by the engine, so that `setMotion` can reach what plays without importing it. */
  onStill?: (mode: 'reduce' | 'off') => void;
  /** Those whom `setMotion` tells of a new mode; see `onMotionChange`. */
  listeners?: Set<() => void>;
  /**
   * Set by `holdAnimations`, so that an app which never holds doesn't carry it. It tells whether a
   * task has to wait, and if so, runs it again when the last hold ends.
   */
  waitsForHold?: (task: () => void) => boolean;
  /** Set by `setReducedMotion('fade')`, for the same reason. It puts a fade in an effect's place. */
  fadeAnimator?: (el: Element, effect: Animator, request: RunRequest) => Animator;
}

export const motion: PageMotion = { mode: 'user' };

let reducedMotion: MediaQueryList | undefined;

/** Whether content may wait for a trigger. */
export function canWait(): boolean {
  return motion.mode !== 'off' && canObserve();
}

/** Whether the system or `setMotion` asks for less motion. */
export function isReduced(): boolean {
  return (
    motion.mode !== 'user' || !!(reducedMotion ??= globalThis.matchMedia?.(REDUCED_MOTION))?.matches
  );
}

/** Whether anything may travel, scale, stagger or scrub. */
export function canMove(): boolean {
  return canObserve() && !isReduced();
}

/** Whether motion is reduced, and a fade stands in for each entrance and exit. */
export function canFade(): boolean {
  return !!motion.fadeAnimator && canWait() && isReduced();
}

/** Whether entrances and exits take time, be it by moving or by fading. */
export function canAnimate(): boolean {
  return canMove() || canFade();
}
