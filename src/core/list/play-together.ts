// Lists play their changes together, after the app has had its turn and before the next paint.

import { callSafely } from '../utils/call-safely.ts';
import { inDocumentOrder } from '../utils/select.ts';
import type { Change } from './change.ts';
import { boxOf, type Measure } from './measure.ts';

export interface DueList {
  /** Reads the new layout, if there is a change to play. */
  takeChange(): Change | undefined;
  onPlaying(played: Promise<void>): void;
}

/**
 * An app measures and scrolls after `await nextTick()`, perhaps through a few more promises, and
 * must find the final layout there. So we wait this many microtasks. A frame's callback would be
 * a frame late for a change that is itself made in one, which would flash.
 */
const MICROTASKS = 30;

/** The element of every list on the page. */
export const lists = /* @__PURE__ */ new Set<Element>();

const due = /* @__PURE__ */ new Set<DueList>();
/** Where each list was before the first of them changed. */
const origins = /* @__PURE__ */ new Map<Element, DOMRect>();
let microtasksLeft = 0;

/** Gives what measures inside a list as it was seen, though another list has since shifted it. */
export function asSeen(list: Element): Measure {
  if (!origins.size) for (const each of lists) origins.set(each, boxOf(each));
  const now = boxOf(list);
  const seen = origins.get(list) ?? now;
  return (el) => {
    const box = boxOf(el);
    box.x += seen.x - now.x;
    box.y += seen.y - now.y;
    return box;
  };
}

function playAll(): void {
  const changes: [Change, DueList][] = [];
  origins.clear();
  for (const list of [...due]) {
    due.delete(list);
    const change = list.takeChange();
    if (change) changes.push([change, list]);
  }
  // An outer list comes before those inside it, which its height holds and its rows carry along.
  changes.sort(([a], [b]) => inDocumentOrder(a.body, b.body));
  for (const [change] of changes) callSafely(() => change.startEffects());
  for (const [change] of [...changes].reverse()) callSafely(() => change.resize());
  for (const [change, list] of changes) list.onPlaying(change.glide());
}

function countDown(): void {
  if (--microtasksLeft) queueMicrotask(countDown);
  else playAll();
}

export function playSoon(list: DueList): void {
  due.add(list);
  if (!microtasksLeft) queueMicrotask(countDown);
  microtasksLeft = MICROTASKS;
}
