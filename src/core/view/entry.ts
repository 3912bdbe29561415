import { warn } from '../utils/warn.ts';

/** An observer also counts what only touches an edge. This asks for a pixel, if there is one to see. */
export function showsPixel(entry: IntersectionObserverEntry): boolean {
  return (['width', 'height'] as const).every(
    (side) => entry.intersectionRect[side] >= Math.min(1, entry.boundingClientRect[side]),
  );
}

/** Whether an element is rendered with no box of its own, and so never intersects. */
export function isBoxless({ target, boundingClientRect }: IntersectionObserverEntry): boolean {
  const hasNoBox = !boundingClientRect.width && getComputedStyle(target).display === 'contents';
  if (process.env.NODE_ENV !== 'production' && hasNoBox) {
    warn(
      'An element with `display: contents` has no box to animate, so it is shown as it is. ' +
        'Use v-animate-group on it to animate its children.',
    );
  }
  return hasNoBox;
}
