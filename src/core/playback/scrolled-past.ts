import { getState } from '../page/phase.ts';
import { defer, isScrollingFast, read, throttle, type Task } from '../scheduler.ts';
import { keepLayer } from './keep-layer.ts';

/**
 * Calls back if the fast scroll that is under way carries an element out of view. The browser would
 * go on animating it in every frame, unseen.
 */
export function onScrolledPast(el: Element, onPast: Task, lastTop = NaN): void {
  if (!isScrollingFast()) return;
  throttle(() =>
    read(() => {
      const { top, bottom } = el.getBoundingClientRect();
      const isPast = top < lastTop ? bottom <= 0 : top > lastTop && top >= innerHeight;
      if (isPast) {
        keepLayer(el);
        // Deferred, so that the effects which start in this batch read a clean layout.
        defer(onPast);
      } else if (getState(el) === 'running') {
        onScrolledPast(el, onPast, top);
      }
    }),
  );
}
