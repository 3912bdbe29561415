import { LONG, styleOf } from './page.ts';

/** The page patterns, slow and steady enough to be held at any point. */
export const SLOW_PATTERNS = `:root {
  --motion-duration-fade-through-in: ${LONG * 2}ms;
  --motion-duration-fade-through-out: ${LONG}ms;
  --motion-easing-decelerate: linear;
  --motion-easing-accelerate: linear;
}`;

/** How an element differs from its look at rest, whichever properties move it. */
export function poseOf(target) {
  const { transform, translate, scale, opacity, top } = styleOf(target);
  const [x = 0, y = 0] = translate.split(' ').map((each) => parseFloat(each) || 0);
  const matrix = new DOMMatrix(transform).translate(x, y).scale(parseFloat(scale) || 1);
  const pose = { x: matrix.e, y: matrix.f + (parseFloat(top) || 0), scale: matrix.a, opacity };
  const atRest = { x: 0, y: 0, scale: 1, opacity: 1 };
  return Object.fromEntries(
    Object.entries(pose)
      .map(([key, value]) => [key, Math.round(value * 100) / 100])
      .filter(([key, value]) => value !== atRest[key]),
  );
}
