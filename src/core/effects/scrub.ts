import { findScroller } from '../view/find-scroller.ts';
import type { Driver } from './driver.ts';

/** `entry` is the only range that the last element of a page can be scrolled all the way through. */
const RANGES = { entrance: 'entry', exit: 'exit', attention: 'cover' };

export function canScrub(): boolean {
  return !!globalThis.CSS?.supports?.('animation-timeline', 'view()');
}

/** Drives the same effect by the scroll. Where nothing scrolls, it stays timed. */
export function driveByScroll(el: Element, driver: Driver): Driver {
  return {
    ...driver,
    plan(timing) {
      const scroller = findScroller(el);
      const scrollsDown = scroller && scroller.scrollHeight > scroller.clientHeight;
      const followsScroll =
        scrollsDown || (scroller && scroller.scrollWidth > scroller.clientWidth);
      if (!followsScroll) return driver.plan(timing);
      const styles = {
        'animation-timing-function': 'linear',
        ...timing.styles,
        'animation-timeline': `view(${scrollsDown ? 'y' : 'x'} 0px)`,
        'animation-range': RANGES[driver.kind ?? 'entrance'],
        'animation-fill-mode': driver.kind === 'entrance' ? 'backwards' : 'both',
        'animation-delay': '0s',
      };
      return { ...driver.plan({ ...timing, styles }), followsScroll };
    },
  };
}
