import { findRows } from './find-rows.ts';

export const boxOf = (el: Element): DOMRect => el.getBoundingClientRect();

/** The box of each row that is displayed, in document order. */
export function measureRows(list: HTMLElement, selector?: string): Map<HTMLElement, DOMRect> {
  return new Map(
    findRows(list, selector)
      .map((row) => [row, boxOf(row)] as const)
      .filter(([, box]) => box.width || box.height),
  );
}

/** Gives the test of whether any of a box shows, in the window and in all that clips the list. */
export function viewOf(body: HTMLElement): (box: DOMRect) => boolean {
  const clips = [new DOMRect(0, 0, innerWidth, innerHeight)];
  // The overflow of `<body>` may be the window's.
  for (let el = body; el && el !== document.body; el = el.parentElement!) {
    if (getComputedStyle(el).overflow !== 'visible') clips.push(boxOf(el));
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
