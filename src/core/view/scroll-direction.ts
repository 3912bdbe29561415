import { ancestorsOf } from '../utils/ancestors.ts';

/** How long after a scroll a trigger still counts as caused by it, in ms. */
const MEMORY = 500;

let positions = new WeakMap<EventTarget, number>();
let scrolledUpAt = -Infinity;

/** Takes in where a scroller or the document is now, and tells how many px it has moved. */
export function noteScroll(scroller: EventTarget): number {
  const position = (scroller as Element).scrollTop ?? scrollY;
  const moved = position - (positions.get(scroller) ?? 0);
  if (moved) scrolledUpAt = moved < 0 ? performance.now() : -Infinity;
  positions.set(scroller, position);
  return Math.abs(moved);
}

/** Drops the recorded positions, which would go stale once no scroll listener is left. */
export function forgetScrolling(): void {
  positions = new WeakMap();
  scrolledUpAt = -Infinity;
}

/** Whether an element has come into view by scrolling up. A first call notes where things stand. */
export function isScrollingUp(el: Element): boolean {
  // An intersection can be reported before the scroll event that led to it.
  [...ancestorsOf(el), document].forEach(noteScroll);
  return performance.now() - scrolledUpAt < MEMORY;
}
