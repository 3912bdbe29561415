// When a `v-if` comes back in mid-exit, Vue drops the leaving element and makes a new one. One that
// collapses should open from the size that the old one had reached.

import type { Slot } from 'vue';
import { openSizeOf, startOpenAt } from '../../core/effects/collapse.ts';
import { runs } from '../../core/playback/run.ts';

export interface TurningRound {
  /** Wraps a transition's slot. Its render is the last moment at which a leaving element has a size. */
  measuring(slot: Slot): Slot;
  hooks: Record<'onBeforeLeave' | 'onAfterLeave' | 'onLeaveCancelled' | 'onBeforeEnter', Hook>;
}

type Hook = (el: Element) => void;

export function turningRound(): TurningRound {
  const leaving = new Map<Element, number | undefined>();
  let droppedAt: number | undefined;

  return {
    measuring: (slot) => () => {
      droppedAt = undefined;
      for (const el of leaving.keys()) leaving.set(el, openSizeOf(el));
      return slot();
    },
    hooks: {
      onBeforeLeave: (el) => void leaving.set(el, undefined),
      onLeaveCancelled: (el) => void leaving.delete(el),
      onAfterLeave(el) {
        // Vue cuts an exit short only just before the element that replaces it enters.
        if (runs.has(el)) droppedAt = leaving.get(el);
        leaving.delete(el);
      },
      onBeforeEnter(el) {
        if (droppedAt) startOpenAt(el, droppedAt);
        droppedAt = undefined;
      },
    },
  };
}
