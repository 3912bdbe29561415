// A "painter" is an ancestor that draws part of a text: a gradient by `background-clip: text`, or
// an ellipsis. The text's own opacity doesn't hide what the painter draws.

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

const painters = /* @__PURE__ */ new WeakMap<Element, Element>();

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

/**
 * The value of the painter's attribute: hide the painter itself, or move the text off to one side.
 */
function hidingFor(host: Element, { el, isAlone }: Painter): string | undefined {
  if (isAlone) return 'alone';
  if (!fillsText(el)) return undefined;
  // Unlike `visibility`, moving the text leaves it to screen readers. It goes to the side where
  // lines start, because overflow on that side brings no scrollbar.
  return getComputedStyle(findScroller(host) ?? el).direction === 'rtl' ? 'right' : 'left';
}

/** Keeps the painter of a text from showing it for as long as it waits. */
export function hideFromPainter(host: Element): void {
  read(() => {
    const painter = host.isConnected && isHidden(host) ? findPainter(host) : undefined;
    const hiding = painter && hidingFor(host, painter);
    write(() => {
      const before = painters.get(host);
      painters.delete(host);
      // Another text in it may still need the attribute.
      if (before && ![...before.querySelectorAll('*')].some((el) => painters.has(el))) {
        before.removeAttribute(PAINTER_ATTRIBUTE);
      }
      if (!hiding) return;
      adoptTextRules(host);
      painter.el.setAttribute(PAINTER_ATTRIBUTE, hiding);
      painters.set(host, painter.el);
    });
  });
}
