/** The DOM's names for the same thing on each axis. */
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
