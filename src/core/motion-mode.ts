import { prefersReducedMotion, rescueAll } from './rescue.ts';
import type { MotionMode } from './types.ts';
import { canObserve } from './view/can-observe.ts';
import { quote, warn } from './warn.ts';

let mode: MotionMode = 'user';

/**
 * Sets how much moves on this page: `user` follows the system, `reduce` plays every effect without
 * motion, and `off` also shows everything at once, for tests and screenshots.
 */
export function setMotion(next: MotionMode): void {
  // On a server, a module's state would be shared between requests.
  if (typeof document === 'undefined') return;
  if (next === 'reduce' || next === 'off') {
    mode = next;
    document.documentElement.setAttribute('data-animate-motion', next);
    rescueAll(next);
    return;
  }
  if (process.env.NODE_ENV !== 'production' && next !== 'user') {
    warn(`Unknown motion mode ${quote(next)}. Use 'user', 'reduce' or 'off'.`);
  }
  mode = 'user';
  document.documentElement.removeAttribute('data-animate-motion');
}

/** Whether content may wait for a trigger. */
export function canWait(): boolean {
  return mode !== 'off' && canObserve();
}

export function canMove(): boolean {
  return mode === 'user' && canObserve() && !prefersReducedMotion();
}
