// What waits is hidden by a stylesheet that script adopts, and only while script looks after it. So
// a snapshot of the page, a print window and a page whose script is gone hide nothing.

import { adoptSheet, type SheetsByRoot } from '../utils/adopt-sheet.ts';
import { canFade, motion } from './motion-mode.ts';

/** Opacity alone: the element keeps its box and its place in the tab order. */
const HIDDEN =
  ':is([data-animate-state=waiting]:not([data-animate-hint]),[data-animate-hint=away])' +
  ':not(:focus-within){opacity:0!important}';
/** The stylesheet says this of the page, and can't see the page's attribute from a shadow root. */
const AT_REST = `.animated[data-animate-state]{animation-timeline:auto!important;animation-delay:0s!important;animation-duration:0s!important;animation-iteration-count:1!important}`;
const IDLE_RULE = '@media not all{}';

const sheets: SheetsByRoot = new WeakMap();
const enabled = new Set<CSSStyleSheet>();

function currentRules(): string {
  if (canFade()) return `${AT_REST}@media screen{${HIDDEN}}`;
  if (motion.mode !== 'user') return AT_REST;
  return `@media screen and (prefers-reduced-motion:no-preference){${HIDDEN}}`;
}

/** Hides what waits in a document or a shadow root. Returns the function that stops it. */
export function enableHiding(root: Document | ShadowRoot): () => void {
  const sheet = adoptSheet(root, sheets);
  sheet.replaceSync(currentRules());
  enabled.add(sheet);
  return () => {
    sheet.replaceSync(IDLE_RULE);
    enabled.delete(sheet);
  };
}

/** Brings the rules into line with the page's motion, everywhere. */
export function refreshHiding(): void {
  for (const sheet of enabled) sheet.replaceSync(currentRules());
}
