import { AXES, pageOverflowOwner, pageScroller } from '../view/axes.ts';

/** An attribute that keeps a scrollbar away, and the element that it goes on. */
export type Guard = [el: Element, attribute: string];

/** A body this close to the page's edge can be clipped unnoticed, in px. */
const BODY_MARGINS = 32;
/** Effects may share a vertical lock for this long, in ms, so a page that grows gets to scroll. */
const LOCK_LIFE = 2000;

const held = new WeakMap<Element, Record<string, { count: number; since: number }>>();

/** The nearest scroll container, or none for what is fixed to the viewport. */
export function findScroller(el: Element | null): Element | undefined {
  const pageOwner = pageOverflowOwner();
  for (; el?.parentElement && el !== pageOwner; el = el.parentElement) {
    const { overflow, position } = getComputedStyle(el);
    if (/auto|scroll|hidden/.test(overflow)) return el;
    if (position === 'fixed') return;
  }
  return pageScroller();
}

/** Finds what keeps motion in this scroller from bringing up a scrollbar that it lacks now. */
export function planGuards(scroller: Element): Guard[] {
  const { body, documentElement } = document;
  const isPage = scroller === pageScroller();
  const owner = isPage ? pageOverflowOwner() : scroller;
  const guards: Guard[] = [];

  for (const { name, overflow, size, scrollSize } of AXES) {
    // Once a guard is on, the overflow that there is may be our own.
    const fits = (box: Element, [el, attribute]: Guard): boolean => {
      const hold = held.get(el)?.[attribute];
      const mayJoin = hold?.count && (name === 'x' || performance.now() - hold.since < LOCK_LIFE);
      return !!mayJoin || box[scrollSize] <= box[size];
    };

    const lock: Guard = [owner, `data-animate-lock-${name}`];
    const mayGainBar = /auto|visible/.test(getComputedStyle(owner)[overflow]);
    if ((mayGainBar || owner.hasAttribute(lock[1])) && fits(scroller, lock)) guards.push(lock);

    // Phones zoom out to overflow that the viewport merely hides. The body can clip it for good,
    // but only while the root has an overflow of its own. `clip` lets sticky headers stick.
    const clip: Guard = [body, `data-animate-clip-${name}`];
    if (
      guards[0]?.[0] === documentElement &&
      /visible|clip/.test(getComputedStyle(body)[overflow]) &&
      scroller[scrollSize] - body[size] <= BODY_MARGINS &&
      fits(body, clip)
    ) {
      guards.push(clip);
    }
  }
  return guards;
}

/** Puts guards on, and returns the function that takes them off once nothing else holds them. */
export function holdGuards(guards: Guard[]): () => void {
  const releases = guards.map(([el, attribute]) => {
    const holds = held.get(el) ?? {};
    held.set(el, holds);
    const hold = (holds[attribute] ??= { count: 0, since: 0 });
    if (!hold.count++) {
      hold.since = performance.now();
      el.setAttribute(attribute, '');
    }
    return () => --hold.count || el.removeAttribute(attribute);
  });
  return () => releases.splice(0).forEach((release) => release());
}
