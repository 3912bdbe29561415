// An ancestor may draw a text, or a part of it, which the text's own opacity then doesn't hide.

import { getState, isHidden } from '../page/phase.ts';
import { read, write } from '../scheduler.ts';
import { ancestorsOf } from '../utils/ancestors.ts';
import { findScroller } from '../view/find-scroller.ts';
import { adoptTextRules, PAINTER_ATTRIBUTE } from './rules.ts';

export interface Painter {
  el: Element;
  /** It has no other text and no effect of its own, so it can wait and play in the text's place. */
  isAlone: boolean;
}

const marked = /* @__PURE__ */ new WeakMap<Element, Element>();

/** Whether an element's background shows through the letters in it. */
export function fillsText(el: Element): boolean {
  return /text/.test(getComputedStyle(el).backgroundClip);
}

function drawsEllipsis(el: Element): boolean {
  const { textOverflow, webkitLineClamp } = getComputedStyle(el);
  return (
    (/ellipsis|"/.test(textOverflow) && el.scrollWidth > el.clientWidth) ||
    (+webkitLineClamp > 0 && el.scrollHeight > el.clientHeight)
  );
}

export function paintsText(el: Element): boolean {
  return fillsText(el) || drawsEllipsis(el);
}

export function findPainter(host: Element): Painter | undefined {
  const el = ancestorsOf(host).find(paintsText);
  if (!el) return undefined;
  const hasOtherText = el.textContent.trim() !== host.textContent.trim();
  return { el, isAlone: !hasOtherText && (getState(el) ?? 'done') === 'done' };
}

/** How the rules are to hide the text from its painter. */
function markFor(host: Element, { el, isAlone }: Painter): string | undefined {
  if (isAlone) return 'alone';
  if (!fillsText(el)) return undefined;
  // Unlike `visibility`, a move keeps it from no reader. Nothing scrolls to the side where lines start.
  return getComputedStyle(findScroller(host) ?? el).direction === 'rtl' ? 'right' : 'left';
}

/** Keeps the painter of a text from showing it for as long as it waits. */
export function markPainter(host: Element): void {
  read(() => {
    const painter = host.isConnected && isHidden(host) ? findPainter(host) : undefined;
    const mark = painter && markFor(host, painter);
    write(() => {
      const before = marked.get(host);
      marked.delete(host);
      // Another text in it may still need the mark.
      if (before && ![...before.querySelectorAll('*')].some((el) => marked.has(el))) {
        before.removeAttribute(PAINTER_ATTRIBUTE);
      }
      if (!mark) return;
      adoptTextRules(host);
      painter.el.setAttribute(PAINTER_ATTRIBUTE, mark);
      marked.set(host, painter.el);
    });
  });
}
