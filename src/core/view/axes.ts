/**
 * The DOM's names for the same thing on each axis. `nearlyFull` is the share of the view at which
 * an oversized element counts as filling it, since nobody scrolls on just to get its margin out of
 * view.
 */
export const AXES = [
  {
    name: 'x',
    start: 'left',
    end: 'right',
    overflow: 'overflowX',
    border: 'clientLeft',
    size: 'clientWidth',
    outerSize: 'offsetWidth',
    scrollSize: 'scrollWidth',
    scrolled: 'scrollLeft',
    flow: 'row',
    nearlyFull: 0.5,
  },
  {
    name: 'y',
    start: 'top',
    end: 'bottom',
    overflow: 'overflowY',
    border: 'clientTop',
    size: 'clientHeight',
    outerSize: 'offsetHeight',
    scrollSize: 'scrollHeight',
    scrolled: 'scrollTop',
    flow: 'column',
    nearlyFull: 0.85,
  },
] as const;

export type Axis = (typeof AXES)[number];

/** The element that has the viewport's size and scroll position, in quirks mode too. */
export function pageScroller(): Element {
  return document.scrollingElement ?? document.documentElement;
}

/** The element whose `overflow` the viewport takes: the body's applies if the root sets none. */
export function pageOverflowOwner(): Element {
  const { documentElement, body } = document;
  const isUnset = (el: Element): boolean => getComputedStyle(el).overflow === 'visible';
  return isUnset(documentElement) && !isUnset(body) ? body : documentElement;
}
