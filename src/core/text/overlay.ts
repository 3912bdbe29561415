// The text itself is never split. For the length of a run it is transparent, and copies of its pieces
// move over it. They are generated content, so nothing reads, selects or finds them.

import { STATE_ATTRIBUTE } from '../page/phase.ts';
import { adoptSheet, type SheetsByRoot } from '../utils/adopt-sheet.ts';
import { isSameLine, type Fragment } from './measure-text.ts';
import type { Layout } from './read-layout.ts';

/** Marks the element whose first child holds the text. */
export const TEXT_ATTRIBUTE = 'data-animate-text';
/** On that element while its pieces stand in for the text. */
export const SPLIT_CLASS = 'motion-split';

/** The overlay's own width in px, from which its scale on screen follows. */
const WIDTH = 16;
const PLAYING = `.${SPLIT_CLASS}[${STATE_ATTRIBUTE}=running]`;

/** Adopted by script and tied to the state, so a snapshot or a copy shows the plain text. */
const RULES =
  `:where([${TEXT_ATTRIBUTE}]:has(>.motion-pieces)){position:relative}` +
  '.motion-pieces,.motion-pieces *{position:absolute;text-decoration:inherit}' +
  `.motion-pieces{left:0;top:0;width:${WIDTH}px;white-space:pre;text-indent:0;text-align:left;` +
  'pointer-events:none;-webkit-user-select:none;user-select:none}' +
  '.motion-pieces *{margin:0!important;font-size:1em!important}' +
  '.motion-pieces [data-text]{unicode-bidi:plaintext}' +
  '.motion-pieces [data-text]::before{content:attr(data-text)}' +
  `:not(${PLAYING})>.motion-pieces>*{display:none}` +
  `${PLAYING}>:first-child{opacity:0}`;

const sheets: SheetsByRoot = new WeakMap();

/** Adds an empty overlay to an element that is in the page. */
export function addOverlay(host: Element): HTMLElement {
  const sheet = adoptSheet(host.getRootNode() as Document, sheets);
  if (!sheet.cssRules.length) sheet.replaceSync(RULES);
  const overlay = host.appendChild(host.ownerDocument.createElement('span'));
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

/** Makes each element show its piece, exactly over the text. */
export function drawPieces(elements: HTMLElement[], { pieces, text, origin }: Layout): void {
  const px = (onScreen: number): string => `${(onScreen * WIDTH) / origin.width}px`;
  const all = pieces.flatMap(({ fragments }) => fragments);
  let index = 0;

  const place = ({ style }: HTMLElement, box: DOMRect, within: DOMRect): void => {
    style.left = px(box.left - within.left);
    style.top = px(box.top - within.top);
    style.height = style.lineHeight = px(box.height);
  };
  const write = (el: HTMLElement, { start, end }: Fragment): void => {
    const characters = (el.dataset.text = text.slice(start, end));
    // `text-transform: capitalize` would take each fragment for a word.
    if (/[\p{L}\p{M}\p{N}]['’]?$/u.test(text.slice(Math.max(0, start - 2), start))) {
      el.style.textTransform = 'var(--motion-inner-case)';
    }
    if (!/[\p{L}\p{N}]/u.test(characters)) {
      el.style.unicodeBidi = 'normal';
      el.style.direction = directionOf(all, index) ?? '';
    }
    index++;
  };

  pieces.forEach(({ box, fragments }, at) => {
    const el = elements[at]!;
    place(el, box, origin);
    if (fragments.length === 1) return write(el, fragments[0]!);
    el.style.width = px(box.width);
    for (const fragment of fragments) {
      const child = el.appendChild(el.ownerDocument.createElement('span'));
      place(child, fragment.box, box);
      write(child, fragment);
    }
  });
}

/** Undoes `drawPieces`, for an element that is to be drawn again. */
export function erasePiece(el: HTMLElement): void {
  el.replaceChildren();
  delete el.dataset.text;
  Object.assign(el.style, { width: '', textTransform: '', unicodeBidi: '', direction: '' });
}
