// An element that stops being a stacking context loses its layer, and Chromium then lays its parent
// out again. So those that a fast scroll has passed keep theirs, and all lose them when it slows.

import { LAYER_LOCK } from '../page/lock-sheet.ts';
import { defer, isScrollingFast, throttle, type Task } from '../scheduler.ts';
import { stopAll } from '../utils/listen.ts';
import { selfAndAll } from '../utils/select.ts';
import { holdLocks } from './lock-overflow.ts';

/** With no more children than this, a parent's layout costs less than avoiding it does. */
const CROWD = 200;

const unlocks: Task[] = [];

/**
 * A fixed descendant stays on screen, where a new stacking context could put it behind other
 * content. We can't see into a shadow root, so one counts as holding such a descendant.
 */
const mayBeFixed = (el: Element): unknown =>
  el.shadowRoot || getComputedStyle(el).position === 'fixed';

function unlockWhenSlow(): void {
  if (isScrollingFast()) throttle(unlockWhenSlow);
  else stopAll(unlocks);
}

/** For use in a read, on an element that is out of view and about to end its run. */
export function keepLayer(el: Element): void {
  if (!el.parentNode?.children[CROWD] || selfAndAll(el, '*').some(mayBeFixed)) return;
  // Deferred, so that the effects which start in this batch read clean styles.
  defer(() => {
    unlocks.push(holdLocks([[el, LAYER_LOCK]]));
    unlockWhenSlow();
  });
}
