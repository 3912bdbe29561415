// Vue unmounts what leaves at once, and a transition then keeps its elements on the page for a while.

import { defer, type Task } from '../scheduler.ts';
import { canAnimate } from './motion-mode.ts';
import { protect, unprotect } from './safeguards.ts';

/** What is still on the page after this many ms is not leaving after all, and has to be shown. */
export const LONGEST_STAY = 10_000;

/**
 * Puts off letting go of an unmounted element until it is off the page. If it waits, it stays hidden.
 * @param onStay called before the next paint, if the element is on the page by then
 */
export function whenGone(el: Element, letGo: Task, onStay?: Task): void {
  if (!canAnimate()) return letGo();
  const stay = (): void => {
    const end = (): void => {
      clearTimeout(timer);
      unprotect(guard);
      letGo();
    };
    const guard = { el, reveal: end, onGone: end };
    const timer = setTimeout(end, LONGEST_STAY);
    protect(guard, true);
    onStay?.();
  };
  // Other code, such as AutoAnimate, may put it back for an exit from a mutation observer.
  defer(() => (el.isConnected ? stay() : defer(() => (el.isConnected ? stay() : letGo()))));
}
