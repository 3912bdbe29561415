import type { AnimateOptions } from '../types.ts';
import { stopAll } from '../utils/listen.ts';
import { onVisibility } from '../view/on-visibility.ts';
import type { Visibility } from '../view/watch-view.ts';
import { findElement, viewRuleOf } from './view-rule.ts';

export interface TargetWatcher {
  /**
   * Starts watching, unless it already does with the same options. With none, any pixel counts.
   * @param key when this changes, the present visibility is reported again
   */
  watch(key: string, options?: AnimateOptions): void;
  stop(): void;
}

/** Watches an element, or its anchor, in the way that its options ask. */
export function createTargetWatcher(
  el: Element,
  notify: (visibility: Visibility, target: Element) => void,
): TargetWatcher {
  const stops: (() => void)[] = [];
  /** What is being watched, to tell whether new options change it. */
  let watched: unknown[] = [];

  function stop(): void {
    watched = [];
    stopAll(stops);
  }

  function watch(key: string, options?: AnimateOptions): void {
    const anchor = findElement(el, 'anchor', options?.anchor);
    const target = anchor ?? el;
    const rule = options && viewRuleOf(target, options);
    const wanted = [key, target, rule?.root, rule?.threshold, JSON.stringify(rule?.offset)];
    if (wanted.every((each, index) => each === watched[index])) return;

    stop();
    watched = wanted;
    const onTarget = (visibility: Visibility): void => {
      if (!anchor || visibility !== 'boxless') notify(visibility, target);
    };
    stops.push(onVisibility(target, onTarget, rule));
    if (anchor) {
      // An anchor that is gone or has no box never comes into view, so the element stands in.
      const standIn = (visibility: Visibility): void => {
        if (!anchor.getClientRects().length) notify(visibility, el);
      };
      stops.push(onVisibility(el, standIn));
    }
  }

  return { watch, stop };
}
