// Takes a leaving row out of the flow and holds it where it stood, so that the rest can close the gap.

import type { Size } from '../effects/collapse.ts';
import { applyOverrides } from '../effects/overrides.ts';
import { cached, read, write, type Task } from '../scheduler.ts';
import { stopAll } from '../utils/listen.ts';
import { boxOf, scaleOf } from './measure.ts';

type Styles = Record<string, string>;

/** The size and the place of a row, and after it of each of its cells. */
export type RowShape = { size: Styles; box: DOMRect }[];

export interface LiftedRow {
  /** Moves it to where it was seen. Call it once the layout around it is as it will be painted. */
  place(seen: RowShape): void;
  /** Puts it back in the flow. */
  lower(): void;
}

/** The parents of lifted rows, and how many each has. */
const parents = /* @__PURE__ */ new WeakMap<Element, { rows: number; stop?: Task }>();

/** Sets styles that win over the author's. Returns the function that takes them off. */
export function impose(el: Element, styles: Styles): Task {
  return applyOverrides(el, { classes: [], styles, priority: 'important' });
}

/** Out of their table, cells lose their columns' widths and their spacing, so each is held too. */
function partsOf(row: Element): Element[] {
  return [row, ...((row as HTMLTableRowElement).cells ?? [])];
}

export function readShape(row: Element, measure = boxOf): RowShape {
  return partsOf(row).map((part) => {
    const { width, height } = getComputedStyle(part);
    return {
      size: { width, height, 'min-width': width, 'max-width': 'none', 'max-height': 'none' },
      box: measure(part),
    };
  });
}

/** A row scrolls with its list, and is clipped by it, only if that is its containing block. */
function positionParent(parent: Element): Task {
  let hold = parents.get(parent);
  if (!hold) {
    const isStatic = getComputedStyle(parent).position === 'static';
    hold = { rows: 0, stop: isStatic ? impose(parent, { position: 'relative' }) : undefined };
    parents.set(parent, hold);
  }
  hold.rows++;
  return () => {
    if (--hold.rows > 0) return;
    parents.delete(parent);
    hold.stop?.();
  };
}

/** By their centres, which an effect that scales or turns the row leaves alone. */
function shiftBetween(from: DOMRect, to: DOMRect, scale: number): { x: number; y: number } {
  return {
    x: (to.left + to.right - from.left - from.right) / 2 / scale,
    y: (to.top + to.bottom - from.top - from.bottom) / 2 / scale,
  };
}

/** Holds a size, but for the one that an exit closes: no animation wins over `!important`. */
function holdSize(part: Element, size: Styles, closing?: Size): Task {
  const held = Object.entries(size).filter(([name]) => !closing || !name.endsWith(closing));
  return impose(part, Object.fromEntries(held));
}

export function liftRow(row: Element, shape: RowShape, closing?: Size): LiftedRow {
  const parent = row.parentElement!;
  const parts = partsOf(row).slice(0, shape.length);
  const lifting = [
    positionParent(parent),
    impose(row, { position: 'absolute' }),
    ...parts.map((part, index) =>
      holdSize(part, shape[index]!.size, part === row ? closing : undefined),
    ),
  ];
  // No transition runs from `auto`, so the row is not seen on its way to its place.
  const placing = [impose(row, { top: 'auto', left: 'auto' })];
  let areCellsPlaced = false;

  function place(seen: RowShape): void {
    const { top, left } = getComputedStyle(row);
    const scale = cached(scaleOf, parent);
    const shifts = parts.map((part, index) => shiftBetween(boxOf(part), seen[index]!.box, scale));
    const { x, y } = shifts[0]!;
    write(() => {
      stopAll(placing);
      placing.push(
        impose(row, {
          top: `${parseFloat(top) + y}px`,
          left: `${parseFloat(left) + x}px`,
          right: 'auto',
          bottom: 'auto',
        }),
      );
      if (areCellsPlaced) return;
      areCellsPlaced = true;
      shifts.slice(1).forEach((cell, index) => {
        lifting.push(impose(parts[index + 1]!, { translate: `${cell.x - x}px ${cell.y - y}px` }));
      });
    });
  }

  return {
    place: (seen) => read(() => place(seen)),
    lower() {
      stopAll(placing);
      stopAll(lifting);
    },
  };
}
