import { isHeld } from '../page/hold.ts';
import { canWait } from '../page/motion-mode.ts';
import type { Amount, ElementHandler } from '../types.ts';
import { ALLOWED_AMOUNTS, toShare } from '../view/amount.ts';
import { isBoxless, showsPixel } from '../view/entry.ts';
import { onVisibility } from '../view/on-visibility.ts';
import { quote } from '../utils/warn.ts';
import { revisit } from './handler.ts';
import { runHandler } from './run-handler.ts';

/** A value for Quasar's `v-intersection`. */
export interface IntersectionBinding {
  handler: (entry?: IntersectionObserverEntry) => void;
  cfg: { threshold: number[] };
}

/** Elements that have begun to show, and are watched until enough of them does. */
const approaching = new WeakMap<Element, () => void>();
const visited = new WeakSet<Element>();

export function stopApproaching(el: Element): void {
  approaching.get(el)?.();
  approaching.delete(el);
}

/**
 * Makes a value for `v-intersection` that calls `handler` once `amount` of the element is in view,
 * or as much as ever can be.
 * @throws if `amount` is not a number from 0 to 1, `start`, `quarter`, `half` or `end`
 */
export function whenPast(amount: Amount, handler: ElementHandler): IntersectionBinding {
  const threshold = toShare(amount);
  if (threshold === undefined) {
    throw new RangeError(`whenPast can't use ${quote(amount)} as amount. Give ${ALLOWED_AMOUNTS}.`);
  }

  const arrive = (el: Element): void => {
    stopApproaching(el);
    if (visited.has(el)) revisit(() => runHandler(handler, el));
    else runHandler(handler, el);
    visited.add(el);
  };

  return {
    // `v-intersection.once` stops at its first intersecting record, and a tall element has none at
    // a high threshold. So Quasar tells of the first pixel, and we watch from there.
    cfg: { threshold: [0] },
    handler(entry) {
      if (!entry) return;
      const el = entry.target;
      // A record that a user's test has made up may have no boxes.
      const box = canWait() && (entry.boundingClientRect as DOMRectReadOnly | undefined);
      if (!entry.isIntersecting) {
        if (box && !visited.has(el) && isBoxless(entry)) arrive(el);
        return;
      }
      stopApproaching(el);
      // With no width, it may be inside something that opens from scale 0, and not really in view.
      const isInView = !threshold && box && box.width && showsPixel(entry);
      if (!canWait() || (isInView && !isHeld())) return arrive(el);
      const stop = onVisibility(
        el,
        (visibility) => {
          if (visibility === 'reached') arrive(el);
          else if (!el.isConnected && !isCached(el)) stopApproaching(el);
        },
        { threshold },
      );
      approaching.set(el, stop);
    },
  };
}

/** Quasar's directive clears its own state from an element when that unmounts, and only then. */
function isCached(el: Element): boolean {
  return !!(el as { __qvisible?: unknown }).__qvisible;
}

/** As `whenPast`, with a share from 0 to 1. */
export function whenPastPercentage(share: number, handler: ElementHandler): IntersectionBinding {
  return whenPast(share, handler);
}

/** Calls `handler` as soon as any of the element is in view. */
export function whenPastStart(handler: ElementHandler): IntersectionBinding {
  return whenPast('start', handler);
}

/** Calls `handler` once a quarter of the element is in view. */
export function whenPastQuarter(handler: ElementHandler): IntersectionBinding {
  return whenPast('quarter', handler);
}

/** Calls `handler` once half of the element is in view. */
export function whenPastHalf(handler: ElementHandler): IntersectionBinding {
  return whenPast('half', handler);
}

/** Calls `handler` once all of the element is in view, or it fills the view. */
export function whenPastEnd(handler: ElementHandler): IntersectionBinding {
  return whenPast('end', handler);
}
