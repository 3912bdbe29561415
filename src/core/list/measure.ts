import { ancestorsOf } from '../utils/ancestors.ts';
import { findRows } from './find-rows.ts';

export type Measure = (el: Element) => DOMRect;

export const boxOf: Measure = (el) => el.getBoundingClientRect();

/** The box of each row that is displayed, in document order. */
export function measureRows(
  body: HTMLElement,
  selector?: string,
  measure = boxOf,
): Map<HTMLElement, DOMRect> {
  const boxes = new Map<HTMLElement, DOMRect>();
  for (const row of findRows(body, selector)) {
    const box = measure(row);
    if (box.width || box.height) boxes.set(row, box);
  }
  return boxes;
}

/** How many px on screen one of an element's own takes. */
export function scaleOf(el: HTMLElement): number {
  const { width } = boxOf(el);
  // `offsetWidth` is rounded.
  return Math.abs(width - el.offsetWidth) > 1 && el.offsetWidth ? width / el.offsetWidth : 1;
}

export function heightOf(el: Element): number {
  return parseFloat(getComputedStyle(el).height);
}

/** Gives the test of whether any of a box shows, in the window and in all that clips the list. */
export function viewOf(body: HTMLElement, measure = boxOf): (box: DOMRect) => boolean {
  const clips = [new DOMRect(0, 0, innerWidth, innerHeight)];
  for (const el of [body, ...ancestorsOf(body)]) {
    // The overflow of `<body>` may be the window's.
    if (el === document.body) break;
    const { overflow, position } = getComputedStyle(el);
    if (overflow !== 'visible') clips.push(el === body ? measure(el) : boxOf(el));
    if (position === 'fixed') break;
  }
  return (box) =>
    clips.every(
      (clip) =>
        box.bottom > clip.top &&
        box.top < clip.bottom &&
        box.right > clip.left &&
        box.left < clip.right,
    );
}
