import type { AnimateOptions } from '../types.ts';
import { trackScrollDirection } from '../view/scroll-direction.ts';
import { watchView, type Sight } from '../view/watch-view.ts';
import { findElement, viewRuleOf } from './view-rule.ts';

/** Watches the view for an element, in the way that its options ask. */
export class Lookout {
  #el: Element;
  #onSight: (sight: Sight, target: Element) => void;
  /** What is being watched, to tell whether new options change it. */
  #watched: unknown[] = [];
  #stops: (() => void)[] = [];

  constructor(el: Element, onSight: (sight: Sight, target: Element) => void) {
    this.#el = el;
    this.#onSight = onSight;
  }

  /** Starts, or goes on as it is if the options ask for the same. With none, any pixel counts. */
  watch(options?: AnimateOptions): void {
    const el = this.#el;
    const anchor = findElement(el, 'anchor', options?.anchor);
    const target = anchor ?? el;
    const rule = options && viewRuleOf(target, options);
    const isOneWay = options?.direction === 'down';
    const watched = [target, isOneWay, rule?.root, rule?.threshold, JSON.stringify(rule?.offset)];
    if (watched.every((each, index) => each === this.#watched[index])) return;

    this.stop();
    this.#watched = watched;
    this.#stops.push(watchView(target, (sight) => this.#onSight(sight, target), rule));
    if (isOneWay) this.#stops.push(trackScrollDirection());
    if (anchor) {
      // An anchor that is gone or not rendered never comes into view, so the element stands in.
      const standIn = (sight: Sight): void => {
        if (!anchor.getClientRects().length) this.#onSight(sight, el);
      };
      this.#stops.push(watchView(el, standIn));
    }
  }

  stop(): void {
    this.#watched = [];
    for (const stop of this.#stops.splice(0)) stop();
  }
}
