// A card that has opened into a dialog stays mounted. It is hidden until the dialog gives it back.

import { protect, unprotect } from '../page/safeguards.ts';
import type { Task } from '../scheduler.ts';
import { ancestorsOf } from '../utils/ancestors.ts';
import { hide } from './hide.ts';
import type { Mark } from './marks.ts';

/** For each mark that keeps another hidden, the function that shows that one. */
const covers = /* @__PURE__ */ new WeakMap<Mark, Task>();

/** By its layout, since it may be on its way in. */
function liesOver(layer: HTMLElement, { x, y, width, height }: DOMRect): boolean {
  const { position } = getComputedStyle(layer);
  if (position !== 'fixed' && position !== 'absolute') return false;
  const parent = position === 'fixed' ? undefined : layer.offsetParent?.getBoundingClientRect();
  const across = x + width / 2 - layer.offsetLeft - (parent?.x ?? 0);
  const down = y + height / 2 - layer.offsetTop - (parent?.y ?? 0);
  return across > 0 && across < layer.offsetWidth && down > 0 && down < layer.offsetHeight;
}

/** Whether one mark is in a dialog, or in some other layer that is drawn over the other mark. */
export function isOver({ el }: Mark, under: Mark): boolean {
  const box = under.el.getBoundingClientRect();
  return [el, ...ancestorsOf(el)].some(
    (each) =>
      !each.contains(under.el) &&
      (each.matches('dialog,[role$=dialog]') || liesOver(each as HTMLElement, box)),
  );
}

/** Hides `under` for as long as `over` is displayed, but not from focus or print. */
export function cover(over: Mark, under: Mark): void {
  uncover(over);
  const show = hide(under.el);
  const guard = { el: under.el, reveal: () => uncover(over) };
  // A dialog may be closed without being unmounted.
  const resizes = new ResizeObserver(() => over.el.getClientRects().length || uncover(over));
  resizes.observe(over.el);
  protect(guard);
  covers.set(over, () => {
    resizes.disconnect();
    unprotect(guard);
    show();
  });
}

/** Tells whether the mark was keeping one hidden. */
export function uncover(over: Mark): boolean {
  covers.get(over)?.();
  return covers.delete(over);
}
