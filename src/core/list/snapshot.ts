import { openSizeOf } from '../effects/collapse.ts';
import { selfAndAll } from '../utils/select.ts';
import { frameOf } from './find-rows.ts';
import { readShape, type RowShape } from './lift-row.ts';
import { heightOf, measureRows, viewOf, type Measure } from './measure.ts';
import { rememberEntrance } from './play-row.ts';
import { readScroll, readScrollAround, type ScrollPositions } from './scroll.ts';

/** What it takes to show a row as it was, should it turn out to leave. */
export interface RowLook {
  parent: HTMLElement;
  shape: RowShape;
  display: string;
  opacity: string;
  position: string;
  /** In px, for a row that is entering by a collapse. */
  openSize?: number;
  /** An element forgets its scroll when it is taken off the page. */
  scroll: ScrollPositions;
  resumeEntrance: ReturnType<typeof rememberEntrance>;
}

/** A list as it was last seen. */
export interface Snapshot {
  /** Of every row that is displayed. */
  boxes: Map<HTMLElement, DOMRect>;
  /** Of the rows in view. */
  looks: Map<HTMLElement, RowLook>;
  frame: DOMRect;
  height: number;
  scroll: ScrollPositions;
}

function readLook(row: HTMLElement, measure: Measure): RowLook {
  const { display, opacity, position } = getComputedStyle(row);
  return {
    parent: row.parentElement!,
    shape: readShape(row, measure),
    display,
    opacity,
    position,
    openSize: openSizeOf(row),
    scroll: readScroll(selfAndAll(row, '*')),
    resumeEntrance: rememberEntrance(row),
  };
}

export function takeSnapshot(
  body: HTMLElement,
  selector: string | undefined,
  measure: Measure,
): Snapshot {
  const boxes = measureRows(body, selector, measure);
  const isInView = viewOf(body, measure);
  const looks = new Map<HTMLElement, RowLook>();
  for (const [row, box] of boxes) if (isInView(box)) looks.set(row, readLook(row, measure));
  const frame = frameOf(body);
  return {
    boxes,
    looks,
    frame: measure(frame),
    height: heightOf(frame),
    scroll: readScrollAround(body),
  };
}
