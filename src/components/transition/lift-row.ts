// A `<TransitionGroup>` glides its rows only if they have moved by the end of its patch. So a row
// that leaves is lifted out of the flow at once, and held where it stood.

import { queuePostFlushCb } from 'vue';
import { applyOverrides } from '../../core/effects/overrides.ts';
import { canMove } from '../../core/page/motion-mode.ts';
import { batch, read, write } from '../../core/scheduler.ts';
import { stopAll } from '../../core/utils/listen.ts';

type Styles = Record<string, string>;
type Point = [x: number, y: number];

/** For each row that is leaving, what puts it back in the flow. */
const lifted = /* @__PURE__ */ new WeakMap<Element, (() => void)[]>();
/** The parents that had no `position` of their own, and how many of their rows need one. */
const positioned = /* @__PURE__ */ new WeakMap<Element, { rows: number; stop: () => void }>();
/** All the rows of one patch are lifted together, since each would shift the next. */
const due: (() => void)[] = [];

const impose = (el: Element, styles: Styles): (() => void) =>
  applyOverrides(el, { classes: [], styles, priority: 'important' });

const liftDue = (): void => batch(() => due.splice(0).forEach(write));

/** A row scrolls with its list, and is clipped by it, only if that is its containing block. */
function position(parent: Element): () => void {
  const hold = positioned.get(parent) ?? {
    rows: 0,
    stop: impose(parent, { position: 'relative' }),
  };
  positioned.set(parent, hold);
  hold.rows++;
  return () => {
    if (--hold.rows > 0) return;
    positioned.delete(parent);
    hold.stop();
  };
}

function sizeOf(el: Element): Styles {
  const { width, height } = getComputedStyle(el);
  return { width, height, 'min-width': width, 'max-width': 'none', 'max-height': 'none' };
}

function centreOf(el: Element): Point {
  const { x, y, width, height } = el.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

function scaleOf(el: HTMLElement): number {
  const { width } = el.getBoundingClientRect();
  // `offsetWidth` is rounded.
  return Math.abs(width - el.offsetWidth) > 1 && el.offsetWidth ? width / el.offsetWidth : 1;
}

function liftRow(row: Element): void {
  const parent = row.parentElement;
  if (!parent || !canMove() || !(row instanceof HTMLElement)) return;
  if (/absolute|fixed/.test(getComputedStyle(row).position)) return;

  // Out of their table, cells lose their columns' widths and their spacing.
  const cells = [...((row as HTMLTableRowElement).cells ?? [])];
  const parts = [row, ...cells];
  const sizes = parts.map(sizeOf);
  const centres = parts.map(centreOf);
  const needsPosition = positioned.has(parent) || getComputedStyle(parent).position === 'static';
  const stops: (() => void)[] = [];
  lifted.set(row, stops);

  function putInPlace(): void {
    const { top, left } = getComputedStyle(row);
    const scale = scaleOf(parent!);
    const [[x, y], ...cellShifts] = parts.map((part, index) =>
      centreOf(part).map((now, axis) => (centres[index]![axis]! - now) / scale),
    ) as [Point, ...Point[]];
    const place = { top: `${parseFloat(top) + y}px`, left: `${parseFloat(left) + x}px` };
    write(() => {
      stops.pop()!();
      stops.push(impose(row, { ...place, right: 'auto', bottom: 'auto' }));
      cellShifts.forEach(([cellX, cellY], index) => {
        stops.push(impose(cells[index]!, { translate: `${cellX - x}px ${cellY - y}px` }));
      });
    });
  }

  due.push(() => {
    if (lifted.get(row) !== stops) return;
    stops.push(
      ...(needsPosition ? [position(parent)] : []),
      impose(row, { position: 'absolute' }),
      ...parts.map((part, index) => impose(part, sizes[index]!)),
      // No transition runs from `auto`, so the row is not seen on its way to its place.
      impose(row, { top: 'auto', left: 'auto' }),
    );
    read(putInPlace);
  });
  // Queued during the patch, this runs before the group measures its rows.
  queuePostFlushCb(liftDue);
}

function lowerRow(row: Element): void {
  stopAll(lifted.get(row) ?? []);
  lifted.delete(row);
}

/** The hooks that let the rows of a `<TransitionGroup>` close the gap of one that leaves. */
export const closingGaps = {
  onBeforeLeave: liftRow,
  onAfterLeave: lowerRow,
  onLeaveCancelled: lowerRow,
};
