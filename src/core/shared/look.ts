// A copy gets its styles from the page's own rules. These are read to mend what the rules can't
// know of there: hover, `:nth-child`, siblings and animations.

import { readScroll, type ScrollPositions } from '../list/scroll.ts';
import { selfAndAll } from '../utils/select.ts';
import { hasEvenBorder, withFillers } from './shape.ts';
import { surroundingsOf, type Surrounding } from './view.ts';

export type Styles = Record<string, string>;

/** What it takes to copy an element as it looks now, also once it is off the page. */
export interface Look {
  el: HTMLElement;
  root: Node;
  /** Of the element and of its first descendants. */
  styles: Map<Element, Styles>;
  scroll: ScrollPositions;
  surroundings: Surrounding[];
  hasEvenBorder: boolean;
  isOneLine: boolean;
}

/** Reading a style costs about a microsecond, and a page that flies may hold thousands of elements. */
export const MOST_ELEMENTS = 200;

const PROPERTIES = (
  'display visibility opacity position top left width height margin padding flex-direction ' +
  'color background-color background-image border-color border-width border-style border-radius ' +
  'box-shadow filter transform translate scale rotate object-fit object-position ' +
  'font-size font-weight text-align text-decoration-line direction'
).split(' ');

export function readStyles(el: Element): Styles {
  const style = getComputedStyle(el);
  const styles: Styles = {};
  for (const name of PROPERTIES) styles[name] = style.getPropertyValue(name);
  return styles;
}

/** For use in a read. */
export function readLook(el: HTMLElement, limit = MOST_ELEMENTS): Look {
  const elements = selfAndAll(el, ':not(svg *)').filter(
    (each, index) => index < limit || each.matches('video'),
  );
  const styles = new Map(elements.map((each) => [each, readStyles(each)]));
  // The frame draws these.
  for (const filler of withFillers(el)) {
    styles.set(filler, { ...styles.get(filler), 'border-radius': '0px', 'box-shadow': 'none' });
  }
  const style = getComputedStyle(el);
  return {
    el,
    root: el.getRootNode(),
    styles,
    scroll: readScroll(elements),
    surroundings: surroundingsOf(el),
    hasEvenBorder: hasEvenBorder(style),
    isOneLine: style.display === 'inline' && el.getClientRects().length === 1,
  };
}
