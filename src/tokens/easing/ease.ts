import type { Bezier } from '../model/model.ts';
import { toHandles } from '../read/values/curve.ts';
import { cssEasingPoints, progressAt, toCssEasing } from './css-easing.ts';

/** From the share of the time that has passed to the progress made, which a spring takes past 1. */
export type Ease = (time: number) => number;

/** Each halves the error, which ends below a millionth. */
const SEARCH_STEPS = 24;

const along = (first: number, second: number, t: number): number =>
  3 * (1 - t) ** 2 * t * first + 3 * (1 - t) * t ** 2 * second + t ** 3;

function bezierAt([x1, y1, x2, y2]: Bezier, time: number): number {
  if (time === 0 || time === 1) return time;
  let [low, high] = [0, 1];
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const middle = (low + high) / 2;
    if (along(x1, x2, middle) < time) low = middle;
    else high = middle;
  }
  return along(y1, y2, (low + high) / 2);
}

const clamp = (time: number): number => Math.min(1, Math.max(0, time));

/** Any CSS easing as a function, or nothing for other text. A time outside 0 to 1 counts as that end. */
export function toEase(css: string): Ease | undefined {
  const stepped = toCssEasing(css);
  if (stepped) {
    const points = cssEasingPoints(stepped);
    return (time) => progressAt(points, clamp(time));
  }
  const handles = toHandles(css);
  if (handles?.length !== 4 || !handles.every(Number.isFinite)) return undefined;
  return (time) => bezierAt(handles as Bezier, clamp(time));
}
