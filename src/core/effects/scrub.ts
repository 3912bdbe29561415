import { findScroller } from '../view/find-scroller.ts';
import type { Animator } from './animator.ts';

/** `entry` is the only range that the last element of a page can be scrolled all the way through. */
const RANGES = { entrance: 'entry', exit: 'exit', attention: 'cover' };

export function canScrub(): boolean {
  return !!globalThis.CSS?.supports?.('animation-timeline', 'view()');
}

/** Plays the same effect by the scroll. Where nothing scrolls, it stays timed. */
export function withScrub(el: Element, animator: Animator): Animator {
  return {
    ...animator,
    plan(timing) {
      const scroller = findScroller(el);
      const scrollsDown = scroller && scroller.scrollHeight > scroller.clientHeight;
      const followsScroll =
        scrollsDown || (scroller && scroller.scrollWidth > scroller.clientWidth);
      if (!followsScroll) return animator.plan(timing);
      const styles = {
        'animation-timing-function': 'linear',
        ...timing.styles,
        'animation-timeline': `view(${scrollsDown ? 'y' : 'x'} 0px)`,
        'animation-range': RANGES[animator.kind ?? 'entrance'],
        'animation-fill-mode': animator.kind === 'entrance' ? 'backwards' : 'both',
        'animation-delay': '0s',
      };
      return { ...animator.plan({ ...timing, styles }), followsScroll };
    },
  };
}
