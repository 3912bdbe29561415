// The top layer is above every header and outside every scroller, so a flight has to clip itself.

import { cached } from '../scheduler.ts';
import { parentOf } from '../utils/ancestors.ts';

export type Edges = Record<(typeof SIDES)[number], number>;

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

/** What a flight needs to know of one ancestor. */
export interface Surrounding {
  el: Element;
  style: CSSStyleDeclaration;
  position: string;
  /** Its box, if it cuts off what overflows. */
  clip?: DOMRect;
  /** Its inner size, if container queries ask for it. */
  container?: { width: string; height: string };
}

export const windowEdges = (): Edges => ({
  top: 0,
  right: innerWidth,
  bottom: innerHeight,
  left: 0,
});

export const overlaps = (a: Edges, b: Edges): boolean =>
  Math.min(a.right, b.right) > Math.max(a.left, b.left) &&
  Math.min(a.bottom, b.bottom) > Math.max(a.top, b.top);

function readSurroundings(el: Element | undefined): Surrounding[] {
  // The overflow of `<body>` may be the window's.
  if (!el || el === document.body) return [];
  const style = getComputedStyle(el);
  const { position, overflow, display, containerType } = style;
  const clips = overflow !== 'visible' && !/^(inline|contents)$/.test(display);
  const own: Surrounding = { el, style, position };
  if (clips) own.clip = el.getBoundingClientRect();
  if (containerType?.includes('size')) own.container = { width: style.width, height: style.height };
  return [own, ...cached(readSurroundings, parentOf(el))];
}

/** For use in a read: an element's ancestors below `<body>`, nearest first. */
export const surroundingsOf = (el: Element): Surrounding[] =>
  cached(readSurroundings, parentOf(el));

/** Those that clip an element. What is positioned escapes the ones below its containing block. */
export function clippersOf(el: Element): Surrounding[] {
  let { position } = getComputedStyle(el);
  return surroundingsOf(el).filter((each) => {
    if (position === 'fixed') return false;
    if (position === 'absolute' && each.position === 'static') return false;
    position = each.position;
    return each.clip;
  });
}

/** The fixed or sticky bars that are drawn over an element at one height. */
function barsAt(el: Element, x: number, y: number): DOMRect[] {
  const bars: DOMRect[] = [];
  for (const hit of document.elementsFromPoint(x, y)) {
    const bar = cached(readSurroundings, hit).find(({ position }) => /fixed|sticky/.test(position));
    if (!bar || bar.el.contains(el) || el.contains(hit)) break;
    const box = bar.el.getBoundingClientRect();
    // What is higher is a dialog's backdrop or a drawer.
    if (box.height < innerHeight / 2) bars.push(box);
  }
  return bars;
}

/** For use in a read: the part of the window in which an element at `box` can be seen. */
export function viewAround(el: Element, box: DOMRect): Edges {
  const view = windowEdges();
  for (const { clip } of clippersOf(el)) {
    view.top = Math.max(view.top, clip!.top);
    view.right = Math.min(view.right, clip!.right);
    view.bottom = Math.min(view.bottom, clip!.bottom);
    view.left = Math.max(view.left, clip!.left);
  }
  if (!overlaps(view, box)) return view;

  const [left, right] = [Math.max(view.left, box.left), Math.min(view.right, box.right)];
  const barsAcross = (y: number): DOMRect[] =>
    barsAt(el, (left + right) / 2, y).filter(({ width }) => width > (right - left) / 2);
  for (const bar of barsAcross(Math.max(view.top, box.top) + 1)) {
    view.top = Math.max(view.top, bar.bottom);
  }
  if (!overlaps(view, box)) return view;
  for (const bar of barsAcross(Math.min(view.bottom, box.bottom) - 1)) {
    view.bottom = Math.min(view.bottom, bar.top);
  }
  return view;
}
