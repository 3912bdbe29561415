import { describeEffect } from '../../tokens/effects/describe-effect.ts';
import { setLock } from '../page/lock-sheet.ts';
import { cached } from '../scheduler.ts';
import { stopAll } from '../utils/listen.ts';
import { findScroller } from '../view/find-scroller.ts';
import { AXES, pageOverflowOwner, pageScroller } from '../view/axes.ts';

/** An attribute that keeps a scrollbar away or a layer on, and the element that it goes on. */
export type Lock = [el: Element, attribute: string];

/** A body this close to the page's edge can be clipped unnoticed, in px. */
const BODY_MARGINS = 32;
/** Effects may share a vertical lock for this long, in ms, so a page that grows gets to scroll. */
const LOCK_LIFE = 2000;

const held = new WeakMap<Element, Record<string, { count: number; since: number }>>();

function isNearEnd({ scrollHeight, scrollTop, clientHeight }: Element): boolean {
  return scrollHeight - scrollTop < clientHeight * 2;
}

/** Finds what keeps motion in this scroller from bringing up a scrollbar that it lacks now. */
function findLocks(scroller: Element): Lock[] {
  const { body, documentElement } = document;
  const isPage = scroller === pageScroller();
  const owner = isPage ? pageOverflowOwner() : scroller;
  const locks: Lock[] = [];

  for (const { name, overflow, size, scrollSize } of AXES) {
    // While a lock is held, any overflow may come from our own effects, so a new run joins the lock.
    const fits = (box: Element, [el, attribute]: Lock): boolean => {
      const hold = held.get(el)?.[attribute];
      const mayJoin = hold?.count && (name === 'x' || performance.now() - hold.since < LOCK_LIFE);
      return !!mayJoin || box[scrollSize] <= box[size];
    };

    const lock: Lock = [owner, `data-animate-lock-${name}`];
    const mayGainBar = /auto|visible/.test(getComputedStyle(owner)[overflow]);
    if ((mayGainBar || owner.hasAttribute(lock[1])) && fits(scroller, lock)) locks.push(lock);

    // Phones zoom out to overflow that the viewport merely hides. The body can clip it for good,
    // but only while the root has an overflow of its own. `clip` lets sticky headers stick.
    const clip: Lock = [body, `data-animate-clip-${name}`];
    if (
      locks[0]?.[0] === documentElement &&
      /visible|clip/.test(getComputedStyle(body)[overflow]) &&
      scroller[scrollSize] - body[size] <= BODY_MARGINS &&
      fits(body, clip)
    ) {
      locks.push(clip);
    }
  }
  return locks;
}

/** For use in a read: the locks that an effect on this element needs. */
export function locksFor(el: Element, effect: string): Lock[] {
  const scroller = findScroller(el);
  const mayOverflow =
    scroller && (!describeEffect(effect).staysInColumn || cached(isNearEnd, scroller));
  return mayOverflow ? cached(findLocks, scroller) : [];
}

/** Puts locks on, and returns the function that takes them off once nothing else holds them. */
export function holdLocks(locks: Lock[]): () => void {
  const releases = locks.map(([el, attribute]) => {
    const holds = held.get(el) ?? {};
    held.set(el, holds);
    const hold = (holds[attribute] ??= { count: 0, since: 0 });
    if (!hold.count++) {
      hold.since = performance.now();
      setLock(el, attribute);
    }
    return () => --hold.count || el.removeAttribute(attribute);
  });
  return () => stopAll(releases);
}
