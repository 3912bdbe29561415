// Where each mark was last seen. By the time that an element is unmounted the layout has moved on,
// so boxes are noted before every update. The rest is read only when something in view does go.

import { variablesOf } from '../effects/timing.ts';
import { canMove } from '../page/motion-mode.ts';
import { read } from '../scheduler.ts';
import { isStoodInFor } from './hide.ts';
import { isSwipe, pressedAmong } from './hints.ts';
import { MOST_ELEMENTS, readLook, type Look } from './look.ts';
import { forEachMark, isPainted, isPresent, type Mark } from './marks.ts';
import { isInView, readShape, type Shape } from './shape.ts';
import { overlaps, windowEdges } from './view.ts';

export interface Sighting {
  mark: Mark;
  shape: Shape;
  look: Look;
}

/** Of the marks in the window. Both last until the next frame. */
let boxes: Map<Mark, DOMRect> | undefined;
let sightings: Map<Mark, Sighting | undefined> | undefined;

const hasTopLayer = (): boolean =>
  'showPopover' in document.body && 'checkVisibility' in document.body;

export const mayFly = (): boolean => canMove() && !document.hidden && !isSwipe() && hasTopLayer();

export function noteBoxes(): void {
  if (boxes || !mayFly()) return;
  const noted = (boxes = new Map<Mark, DOMRect>());
  requestAnimationFrame(() => (boxes = sightings = undefined));
  // This is set in print.
  if (variablesOf(document.body)('--motion-moves')) return;
  const edges = windowEdges();
  forEachMark((mark) => {
    const box = isPainted(mark) && mark.el.getBoundingClientRect();
    if (box && overlaps(box, edges)) noted.set(mark, box);
  });
}

/** For use in a read, after `noteBoxes`. There is none of an element that couldn't be seen. */
export function sight(mark: Mark, limit?: number): Sighting | undefined {
  const { el } = mark;
  const box = boxes?.get(mark);
  if (!box || isStoodInFor(el)) return undefined;
  if (!el.checkVisibility({ checkOpacity: true, checkVisibilityCSS: true })) return undefined;
  const shape = readShape(el, box);
  return isInView(shape) ? { mark, shape, look: readLook(el, limit) } : undefined;
}

/** Call it while the element is still on the page. */
export function sightBeforeGoing(mark: Mark): Sighting | undefined {
  if (!isPresent(mark)) return undefined;
  noteBoxes();
  if (!boxes?.has(mark)) return undefined;
  // All at once, since each element that goes would make the browser lay the page out again.
  if (!sightings) {
    const all = (sightings = new Map());
    const marks = [...boxes.keys()];
    const pressed = pressedAmong(marks);
    const share = Math.ceil(MOST_ELEMENTS / marks.length);
    read(() => {
      for (const each of marks) {
        all.set(each, sight(each, pressed.includes(each) ? MOST_ELEMENTS : share));
      }
    });
  }
  return sightings.get(mark);
}
