/** How long after a scroll a trigger still counts as caused by it, in ms. */
const MEMORY = 500;

const positions = new WeakMap<EventTarget, number>();
let scrolledUpAt = -Infinity;
let users = 0;

function onScroll({ target }: Pick<Event, 'target'>): void {
  const position = (target as Element).scrollTop ?? scrollY;
  const before = positions.get(target!) ?? 0;
  if (position !== before) scrolledUpAt = position < before ? performance.now() : -Infinity;
  positions.set(target!, position);
}

/** Keeps `isScrollingUp` true to the page. Returns the function that stops it. */
export function trackScrollDirection(): () => void {
  if (!users++) {
    scrolledUpAt = -Infinity;
    positions.set(document, scrollY);
    addEventListener('scroll', onScroll, true);
  }
  return () => {
    if (!--users) removeEventListener('scroll', onScroll, true);
  };
}

/** Whether an element has come into view by scrolling up. */
export function isScrollingUp(el: Element): boolean {
  // An intersection can be reported before the scroll event that led to it.
  for (let target: Node | null = el; target; target = target.parentNode) {
    if (positions.has(target)) onScroll({ target });
  }
  return performance.now() - scrolledUpAt < MEMORY;
}
