// A `<TransitionGroup>` glides its rows only if they have moved by the end of its patch. So a row
// that leaves is lifted out of the flow at once.

import { queuePostFlushCb } from 'vue';
import { collapsingSizeOf } from '../../core/effects/collapse.ts';
import { closesOwnGap } from '../../core/list/collapse-row.ts';
import { liftRow, readShape, type LiftedRow, type RowShape } from '../../core/list/lift-row.ts';
import { canAnimate } from '../../core/page/motion-mode.ts';
import { batch } from '../../core/scheduler.ts';

const lifted = /* @__PURE__ */ new WeakMap<Element, LiftedRow>();
/** All the rows of one patch are lifted together, since each would shift the next. */
const due = /* @__PURE__ */ new Map<Element, RowShape>();

function liftDue(): void {
  batch(() => {
    for (const [row, shape] of due) {
      const closing = collapsingSizeOf(row);
      if (!row.parentElement || closesOwnGap(row, closing)) continue;
      const lift = liftRow(row, shape, closing);
      lifted.set(row, lift);
      lift.place(shape);
    }
  });
  due.clear();
}

function onBeforeLeave(row: Element): void {
  if (!canAnimate() || !(row instanceof HTMLElement)) return;
  if (/absolute|fixed/.test(getComputedStyle(row).position)) return;
  due.set(row, readShape(row));
  // Queued during the patch, this runs before the group measures its rows.
  queuePostFlushCb(liftDue);
}

function lowerRow(row: Element): void {
  due.delete(row);
  lifted.get(row)?.lower();
  lifted.delete(row);
}

/** The hooks that let the rows of a `<TransitionGroup>` close the gap of one that leaves. */
export const closingGaps = { onBeforeLeave, onAfterLeave: lowerRow, onLeaveCancelled: lowerRow };
