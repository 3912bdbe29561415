// Chromium lays out all of a parent's children whenever one of them gains or loses a transform. So a
// fast scroll through a crowd goes by stretches: those about to play get a transform that moves
// nothing, all at once, and those left behind lose theirs at the same time.

import { hasBeat, pace } from '../pace.ts';
import { getState, STATE_ATTRIBUTE } from '../phase.ts';
import { selectAll } from '../select.ts';
import { isCrowded } from '../view/watch-view.ts';

const NEXT_ATTRIBUTE = 'data-animate-next';
/** How many waiting elements a stretch takes in, on each side of the one that opens it. */
const REACH = 200;

const readied = new Set<Element>();
const cleanUps: (() => void)[] = [];

function cleanUp(): void {
  for (const each of cleanUps.splice(0)) each();
}

function endWithTheBeat(): void {
  if (hasBeat()) return pace(endWithTheBeat);
  for (const el of readied) el.removeAttribute(NEXT_ATTRIBUTE);
  readied.clear();
  cleanUp();
}

/** Tells that the scroll has reached an element, which is about to play. */
export function enterStretch(el: Element): void {
  if (readied.has(el)) return;
  cleanUp();
  if (!hasBeat() || !isCrowded() || getState(el) !== 'waiting') return;
  const root = el.getRootNode() as ParentNode;
  const waiting = selectAll(root, `[${STATE_ATTRIBUTE}=waiting]`);
  const index = waiting.indexOf(el);
  for (const each of waiting.slice(Math.max(0, index - REACH), index + REACH)) {
    readied.add(each);
    each.setAttribute(NEXT_ATTRIBUTE, '');
  }
  pace(endWithTheBeat);
}

/** Does `work` at the end of the stretch, or now if there is none. */
export function afterStretch(work: () => void): void {
  if (readied.size) cleanUps.push(work);
  else work();
}
