import { ancestorsOf } from '../utils/ancestors.ts';
import { pageScroller } from '../view/axes.ts';

/** How far each of some elements is scrolled. */
export type ScrollPositions = Map<Element, { top: number; left: number }>;

export function readScroll(elements: Element[]): ScrollPositions {
  const positions: ScrollPositions = new Map();
  for (const el of elements) {
    const { scrollTop: top, scrollLeft: left } = el;
    if (top || left) positions.set(el, { top, left });
  }
  return positions;
}

/** The scroll of all that a list's rows scroll with. */
export function readScrollAround(body: Element): ScrollPositions {
  return readScroll([body, ...ancestorsOf(body)]);
}

/** Touches only what has moved, since any scroll by script stops a smooth one. */
export function restoreScroll(positions: ScrollPositions): void {
  for (const [el, { top, left }] of positions) {
    if (el.scrollTop !== top || el.scrollLeft !== left) {
      el.scrollTo({ top, left, behavior: 'instant' });
    }
  }
}

/** The nearest element that scrolls a list's rows up and down, or that did before a change. */
export function scrollerOf(body: Element, before: ScrollPositions): Element {
  const scrolls = (el: Element): boolean =>
    !!before.get(el)?.top ||
    (el !== document.body &&
      el.scrollHeight > el.clientHeight &&
      /auto|scroll/.test(getComputedStyle(el).overflowY));
  return [body, ...ancestorsOf(body)].find(scrolls) ?? pageScroller();
}
