import { measureText, type Piece, type TextUnit } from './measure-text.ts';

/** Where the pieces of a text are on screen. */
export interface Layout {
  pieces: Piece[];
  text: string;
  /** The box of the overlay. */
  origin: DOMRect;
}

/** What makes a drop cap or a lead-in line. */
const OPENING_STYLES = ['font-size', 'font-weight', 'font-variant-caps', 'initial-letter'];

/** The box that a text wraps in. */
export function blockOf(el: Element): Element {
  const isInline = /^(inline|contents)$/.test(getComputedStyle(el).display);
  return isInline && el.parentElement ? blockOf(el.parentElement) : el;
}

function hasStyledOpening(block: Element): boolean {
  const [plain, ...openings] = [null, '::first-letter', '::first-line'].map((pseudo) => {
    const style = getComputedStyle(block, pseudo);
    return `${OPENING_STYLES.map((property) => style.getPropertyValue(property))}`;
  });
  return openings.some((styles) => styles !== plain);
}

/** Reads the pieces, unless copies of them would not look like the text. */
export function readLayout(host: Element, overlay: Element, by: TextUnit): Layout | undefined {
  const node = host.firstElementChild?.firstChild as Text | null;
  const { backgroundClip, writingMode } = getComputedStyle(host);
  const origin = overlay.getBoundingClientRect();
  // The overlay has no height, unless it is turned.
  const isUpright = origin.width > 0 && origin.height < 0.01 && writingMode === 'horizontal-tb';
  if (!node || !isUpright || backgroundClip.includes('text') || hasStyledOpening(blockOf(host))) {
    return undefined;
  }
  const pieces = measureText(node, by);
  return pieces.length ? { pieces, text: node.data, origin } : undefined;
}
