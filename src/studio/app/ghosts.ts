// Frames of a held take, read from the app's own element, to draw beside it.

import { seekTake, type Take } from '../preview/runs.ts';

/** Where an element is drawn at one moment, in the frame's px. */
export interface Ghost {
  middle: [x: number, y: number];
  size: [width: number, height: number];
  /** Its scale and rotation, as a CSS transform. */
  transform: string;
  radius: string;
  opacity: number;
}

/** Shares of the run's time. An animation that is sought to its very end may be dropped. */
const MOMENTS = [0, 0.05, 0.12, 0.25, 0.5, 0.75, 0.88, 0.95, 0.999];

/** A dialog moves by a box as large as the screen, and what one sees is the card in it. */
export const visiblePartOf = (el: Element): Element =>
  (el.matches('.q-dialog__inner') && el.firstElementChild) || el;

function readGhost(el: Element): Ghost {
  const visible = visiblePartOf(el) as HTMLElement;
  const { left, top, width, height } = visible.getBoundingClientRect();
  const { rotate, scale, transform, opacity } = getComputedStyle(el);
  const [across, down = across] = scale === 'none' ? ['1'] : scale.split(' ');
  const turn = /^\S+deg$/.test(rotate) ? rotate : '0deg';
  const { a, b, c, d } = new DOMMatrix(`rotate(${turn}) scale(${across}, ${down})`).multiply(
    new DOMMatrix(transform),
  );
  return {
    // However a box is turned or scaled, its middle is that of its bounds.
    middle: [left + width / 2, top + height / 2],
    size: [visible.offsetWidth ?? width, visible.offsetHeight ?? height],
    transform: `matrix(${a}, ${b}, ${c}, ${d}, 0, 0)`,
    radius: getComputedStyle(visible).borderRadius,
    opacity: Number(opacity),
  };
}

/** The first member of a take at moments of its run. It leaves the take at the last of them. */
export function readGhosts(take: Take, el: Element): Ghost[] {
  const { delay = 0, duration = 0 } = take.runs[0] ?? {};
  return (duration > 0 ? MOMENTS : []).map((moment) => {
    seekTake(take, delay + duration * moment);
    return readGhost(el);
  });
}
