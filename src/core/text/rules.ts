// The text itself is never split. For the length of a run it is transparent, and copies of its pieces
// move over it. They are generated content, so nothing reads, selects or finds them.

import { FADE_ATTRIBUTE } from '../page/motion-mode.ts';
import { STATE_ATTRIBUTE } from '../page/phase.ts';
import { adoptSheet, type SheetsByRoot } from '../utils/adopt-sheet.ts';

/** On the element whose first child holds the text. */
export const TEXT_ATTRIBUTE = 'data-animate-text';
/** On that element while its pieces stand in for the text. */
export const SPLIT_CLASS = 'motion-split';
/** On an ancestor that draws a waiting text: `alone`, or else the side to which the text can go. */
export const PAINTER_ATTRIBUTE = 'data-animate-painter';

/** The overlay's own width in px, from which its scale on screen follows. */
export const OVERLAY_WIDTH = 16;

/** Adopted by script and tied to the state, so a snapshot or a copy shows the plain text. */
function writeRules(): string {
  const playing = `.${SPLIT_CLASS}[${STATE_ATTRIBUTE}=running]`;
  const hidden =
    `[${TEXT_ATTRIBUTE}]:is([${STATE_ATTRIBUTE}=waiting]:not([data-animate-hint]),` +
    '[data-animate-hint=away]):not(:focus-within)';
  const hideFromPainter = (scope: string): string =>
    `${scope}[${PAINTER_ATTRIBUTE}=alone]:has(${hidden}){opacity:0!important}` +
    `${scope}[${PAINTER_ATTRIBUTE}=left] ${hidden}>*{position:relative;left:-200vw}` +
    `${scope}[${PAINTER_ATTRIBUTE}=right] ${hidden}>*{position:relative;left:200vw}`;
  return (
    `:where([${TEXT_ATTRIBUTE}]:has(>.motion-pieces)){position:relative}` +
    '.motion-pieces,.motion-pieces *{position:absolute;margin:0!important;padding:0!important}' +
    `.motion-pieces{left:0;top:0;width:${OVERLAY_WIDTH}px;white-space:pre;text-indent:0;` +
    'text-align:left;pointer-events:none;-webkit-user-select:none;user-select:none}' +
    '.motion-pieces [data-text]{unicode-bidi:plaintext}' +
    '.motion-pieces [data-text]::before{content:attr(data-text)}' +
    `:not(${playing})>.motion-pieces>*{display:none}` +
    `${playing}>:first-child{opacity:0}` +
    `@media screen and (prefers-reduced-motion:no-preference){${hideFromPainter(':not([data-animate-motion] *)')}}` +
    `@media screen{${hideFromPainter(`[${FADE_ATTRIBUTE}] `)}}`
  );
}

const sheets: SheetsByRoot = /* @__PURE__ */ new WeakMap();

export function adoptTextRules(host: Element): void {
  const sheet = adoptSheet(host.getRootNode() as Document, sheets);
  if (!sheet.cssRules.length) sheet.replaceSync(writeRules());
}
