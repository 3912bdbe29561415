import { isSameLine, type Fragment, type Piece } from './measure-text.ts';
import type { Layout } from './read-layout.ts';
import { adoptTextRules, OVERLAY_WIDTH } from './rules.ts';

/** Not a `<span>`, which the author's rules for the text would match. */
export const PIECE_TAG = 'motion-piece';

/** Adds an empty overlay to an element that is in the page. */
export function addOverlay(host: Element): HTMLElement {
  adoptTextRules(host);
  const overlay = host.appendChild(host.ownerDocument.createElement('motion-pieces'));
  overlay.className = 'motion-pieces';
  overlay.inert = true;
  overlay.setAttribute('aria-hidden', 'true');
  return overlay;
}

/** Punctuation alone has no direction, and a bracket needs one. Its nearest neighbour tells. */
function directionOf(all: Fragment[], index: number): 'ltr' | 'rtl' | undefined {
  const { box } = all[index]!;
  const gaps = [-1, 1].flatMap((step) => {
    const other = all[index + step]?.box;
    if (!other || !isSameLine(box, other)) return [];
    const gap = Math.max(other.left - box.right, box.left - other.right);
    return { gap, isRtl: (other.left - box.left) * step < 0 };
  });
  const [nearest] = gaps.sort((a, b) => a.gap - b.gap);
  return nearest && (nearest.isRtl ? 'rtl' : 'ltr');
}

/**
 * Makes each element show its piece, exactly over the text.
 * @param isMasked each piece has a wrapper, which clips it to the box that it rests in
 */
export function drawPieces(elements: HTMLElement[], layout: Layout, isMasked?: boolean): void {
  const { pieces, text, origin } = layout;
  const scale = origin.width / OVERLAY_WIDTH;
  const px = (onScreen: number): string => `${onScreen / scale}px`;
  const all = pieces.flatMap(({ fragments }) => fragments);
  let index = 0;

  const place = ({ style }: HTMLElement, box: DOMRect, within: DOMRect): void => {
    style.left = px(box.left - within.left);
    style.top = px(box.top - within.top);
    style.height = style.lineHeight = px(box.height);
  };

  const write = (el: HTMLElement, { start, end, box, look }: Fragment): void => {
    const { style, dataset } = el;
    const characters = (dataset.text = text.slice(start, end));
    for (const name in look.styles) style.setProperty(name, look.styles[name]!);
    if (look.lang) el.lang = look.lang;
    // `text-transform: capitalize` would take each fragment for a word.
    const isInWord = /[\p{L}\p{M}\p{N}]['’]?$/u.test(text.slice(Math.max(0, start - 2), start));
    if (look.isCapitalized && isInWord) style.textTransform = 'none';
    if (!characters.trim()) {
      // A justified space can have any width, so a wider one is drawn and clipped. It overlaps its
      // neighbours by half a pixel, so that an underline has no gap.
      dataset.text = '\u00a0\u00a0';
      style.width = style.letterSpacing = px(box.width + 1);
      style.left = `calc(${style.left} - ${px(0.5)})`;
      style.overflowX = 'clip';
    } else if (!/[\p{L}\p{N}]/u.test(characters)) {
      style.unicodeBidi = 'normal';
      style.direction = directionOf(all, index) ?? '';
    }
    index++;
  };

  const mask = (el: HTMLElement, { box, fragments }: Piece): void => {
    // Accents, slanted letters and shadows reach out of their box.
    const room =
      box.height / 8 + scale * Math.max(...fragments.map(({ look }) => look.shadowReach));
    const [left, right] = [box.left - room, box.right + room].map((x) => px(x - origin.left));
    const [top, bottom] = [box.top - room, box.bottom + room].map((y) => px(y - origin.top));
    el.parentElement!.style.cssText =
      'left:0;top:0;width:1px;height:1px;' +
      `clip-path:polygon(${left} ${top},${right} ${top},${right} ${bottom},${left} ${bottom})`;
    el.style.setProperty('--motion-distance', `calc(100% + ${px(room * 2)})`);
  };

  pieces.forEach((piece, at) => {
    const { box, fragments } = piece;
    const el = elements[at]!;
    place(el, box, origin);
    if (isMasked) mask(el, piece);
    if (fragments.length === 1) return write(el, fragments[0]!);
    el.style.width = px(box.width);
    for (const fragment of fragments) {
      const child = el.appendChild(el.ownerDocument.createElement(PIECE_TAG));
      place(child, fragment.box, box);
      write(child, fragment);
    }
  });
}

/** Undoes `drawPieces`, for an element that is to be drawn again. Its effect plays on. */
export function erasePiece(el: HTMLElement): void {
  el.replaceChildren();
  el.removeAttribute('lang');
  delete el.dataset.text;
  for (const name of [...el.style]) {
    if (!/^(animation|--)/.test(name)) el.style.removeProperty(name);
  }
}
