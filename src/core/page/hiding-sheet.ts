// What waits is hidden by a stylesheet that script adopts, and only while script looks after it. So
// a snapshot of the page, a print window and a page whose script is gone hide nothing.

import { adoptSheet, type SheetsByRoot } from '../utils/adopt-sheet.ts';

/** Opacity alone: the element keeps its box and its place in the tab order. */
const HIDING_RULE =
  '@media screen and (prefers-reduced-motion:no-preference){' +
  ':is([data-animate-state=waiting]:not([data-animate-hint]),[data-animate-hint=away])' +
  ':not(:focus-within){opacity:0!important}}';
const IDLE_RULE = '@media not all{}';

const sheets: SheetsByRoot = new WeakMap();
const enabled = new Set<CSSStyleSheet>();
let rule = HIDING_RULE;

/** Hides what waits in a document or a shadow root. Returns the function that stops it. */
export function enableHiding(root: Document | ShadowRoot): () => void {
  const sheet = adoptSheet(root, sheets);
  sheet.replaceSync(rule);
  enabled.add(sheet);
  return () => {
    sheet.replaceSync(IDLE_RULE);
    enabled.delete(sheet);
  };
}

/** Puts another rule in its place everywhere or, given none, puts it back. */
export function replaceHidingRule(replacement = HIDING_RULE): void {
  rule = replacement;
  for (const sheet of enabled) sheet.replaceSync(rule);
}
