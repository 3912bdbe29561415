import { ANCHOR } from '../selectors.ts';
import type { Instance } from './component.ts';
import { setSide, sideOfAnchor } from './side.ts';
import { transitionsOf } from './transitions-of.ts';

function anchorOf({ props: { target }, proxy }: Instance): Element | null | undefined {
  if (typeof target === 'string' && target) return document.querySelector(target);
  if (target && target !== true) return (target as { $el?: Element }).$el ?? (target as Element);
  return (proxy?.$el as Node | null)?.parentElement?.closest(ANCHOR);
}

/** Has an entrance start from the pose that the element's styles now give it, and keep its clock. */
function restartEntrance(element: HTMLElement, name: string): void {
  const from = `${name}-enter-from`;
  const hasStarted = !element.classList.contains(from);
  const elapsed = hasStarted ? transitionsOf(element)[0]?.currentTime : undefined;
  if (hasStarted && elapsed == null) return;
  element.classList.add(from);
  transitionsOf(element).forEach((each) => each.cancel());
  if (elapsed == null) return;
  element.classList.remove(from);
  transitionsOf(element).forEach((each) => (each.currentTime = elapsed));
}

/**
 * Makes a popup enter by the transition `name` from the side of its anchor. Quasar has mostly placed
 * it by the first frame, and Vue starts the entrance in the second. But a select's options come
 * later, and only then is its menu placed, or moved above the field.
 */
export function turnToAnchor(instance: Instance, element: HTMLElement, name: string): void {
  const observer = new MutationObserver(() => {
    if (element.classList.contains(`${name}-enter-active`)) turn();
    else observer.disconnect();
  });
  let lastSide = '';

  function turn(): void {
    const anchor = anchorOf(instance);
    if (!anchor || !element.offsetWidth || getComputedStyle(element).visibility !== 'visible')
      return;
    const side = sideOfAnchor(element, anchor);
    if (`${side}` === lastSide) return;
    lastSide = `${side}`;
    setSide(element, side);
    restartEntrance(element, name);
  }

  requestAnimationFrame(() => {
    turn();
    observer.observe(element, { attributeFilter: ['style'] });
  });
}
