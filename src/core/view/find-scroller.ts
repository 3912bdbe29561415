import { cached } from '../scheduler.ts';
import { ancestorsOf, parentOf } from '../utils/ancestors.ts';
import { pageOverflowOwner, pageScroller } from './axes.ts';

function nearestScroller(parent?: Element): Element | undefined {
  const pageOwner = pageOverflowOwner();
  for (const el of parent ? [parent, ...ancestorsOf(parent)].slice(0, -1) : []) {
    if (el === pageOwner) break;
    const { overflow, position } = getComputedStyle(el);
    if (/auto|scroll|hidden/.test(overflow)) return el;
    if (position === 'fixed') return;
  }
  return pageScroller();
}

/** For use in a read: the scroll container around an element, or none if that is fixed. */
export function findScroller(el: Element): Element | undefined {
  return cached(nearestScroller, parentOf(el));
}
