import type { AnimateOptions } from '../types.ts';
import { stopAll } from '../utils/listen.ts';
import { onVisibility } from '../view/on-visibility.ts';
import type { Visibility } from '../view/watch-view.ts';
import { findElement, viewRuleOf } from './view-rule.ts';

type Notify = (visibility: Visibility, target: Element) => void;

/** Watches an element, or its anchor, in the way that its options ask. */
export class TargetWatcher {
  #el: Element;
  #notify: Notify;
  /** What is being watched, to tell whether new options change it. */
  #watched: unknown[] = [];
  #stops: (() => void)[] = [];

  constructor(el: Element, notify: Notify) {
    this.#el = el;
    this.#notify = notify;
  }

  /**
   * Starts, or goes on as it is if the same is asked for. With no options, any pixel counts.
   * @param key a new one has the present state reported again
   */
  watch(key: string, options?: AnimateOptions): void {
    const el = this.#el;
    const anchor = findElement(el, 'anchor', options?.anchor);
    const target = anchor ?? el;
    const rule = options && viewRuleOf(target, options);
    const watched = [key, target, rule?.root, rule?.threshold, JSON.stringify(rule?.offset)];
    if (watched.every((each, index) => each === this.#watched[index])) return;

    this.stop();
    this.#watched = watched;
    const onTarget = (visibility: Visibility): void => {
      if (!anchor || visibility !== 'boxless') this.#notify(visibility, target);
    };
    this.#stops.push(onVisibility(target, onTarget, rule));
    if (anchor) {
      // An anchor that is gone or has no box never comes into view, so the element stands in.
      const standIn = (visibility: Visibility): void => {
        if (!anchor.getClientRects().length) this.#notify(visibility, el);
      };
      this.#stops.push(onVisibility(el, standIn));
    }
  }

  stop(): void {
    this.#watched = [];
    stopAll(this.#stops);
  }
}
