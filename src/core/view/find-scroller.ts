import { cached } from '../scheduler.ts';
import { parentOf } from '../utils/ancestors.ts';
import { pageOverflowOwner, pageScroller } from './axes.ts';

function nearestScroller(el?: Element, pageOwner = pageOverflowOwner()): Element | undefined {
  if (!el || !parentOf(el) || el === pageOwner) return pageScroller();
  const { overflow, position } = getComputedStyle(el);
  if (/auto|scroll|hidden/.test(overflow)) return el;
  return position === 'fixed' ? undefined : nearestScroller(parentOf(el), pageOwner);
}

/** For use in a read: the scroll container around an element, or none if that is fixed. */
export function findScroller(el: Element): Element | undefined {
  return cached(nearestScroller, parentOf(el));
}
