import { ancestorsOf } from '../utils/ancestors.ts';
import { isSameLine, measureText, type Piece, type TextUnit } from './measure-text.ts';
import { paintsText } from './painter.ts';
import { hasBackground } from './read-look.ts';
import { readMarkup } from './read-markup.ts';

/** Where the pieces of a text are on screen. */
export interface Layout {
  pieces: Piece[];
  text: string;
  /** The box of the overlay. */
  origin: DOMRect;
}

/** The properties by which `::first-letter` or `::first-line` may differ from the rest. */
const OPENING_STYLES = [
  ...['size', 'weight', 'style', 'family', 'variant-caps'].map((part) => `font-${part}`),
  'color',
  'letter-spacing',
  'text-shadow',
  'text-transform',
  'initial-letter',
];

/** Two letters of a script that has hyphens. */
const INSIDE_WORD = /^(?![\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}])[\p{L}\p{M}]\p{L}$/u;

/** The box that a text wraps in. */
export function blockOf(el: Element): Element {
  const isInline = /^(inline|contents)$/.test(getComputedStyle(el).display);
  return isInline && el.parentElement ? blockOf(el.parentElement) : el;
}

function hasStyledOpening(block: Element): boolean {
  const plain = getComputedStyle(block);
  return ['::first-letter', '::first-line'].some((pseudo) => {
    const style = getComputedStyle(block, pseudo);
    const differs = (name: string): boolean =>
      style.getPropertyValue(name) !== plain.getPropertyValue(name);
    return OPENING_STYLES.some(differs) || hasBackground(style);
  });
}

/**
 * Pieces are placed by their boxes on screen, which works only if transforms just translate and
 * scale.
 */
function keepsShape(el: Element): boolean {
  const { transform, scale } = getComputedStyle(el);
  const { a, b, c, d } = new DOMMatrix(transform);
  return a > 0 && a === d && !b && !c && !/[ -]/.test(scale);
}

/** Whether a line ends with a hyphen that the browser has added. */
function isHyphenated(pieces: Piece[], text: string, host: Element): boolean {
  const { hyphens, webkitHyphens } = getComputedStyle(host) as CSSStyleDeclaration & {
    webkitHyphens?: string;
  };
  const isAutomatic = (hyphens ?? webkitHyphens) === 'auto';
  const all = pieces.flatMap(({ fragments }) => fragments);
  return all.slice(1).some(({ start, box }, at) => {
    const last = all[at]!;
    const around = text.slice(last.end - 1, start + 1);
    const takesHyphen = around.includes('\u00ad') || (isAutomatic && INSIDE_WORD.test(around));
    return takesHyphen && !isSameLine(last.box, box);
  });
}

/** Reads the pieces, if copies of them are known to look like the text. */
export function readLayout(host: Element, overlay: Element, by: TextUnit): Layout | undefined {
  const origin = overlay.getBoundingClientRect();
  // The overlay has no height, unless it is turned.
  const isUpright =
    origin.width > 0 &&
    origin.height < 0.01 &&
    getComputedStyle(host).writingMode === 'horizontal-tb';
  const isPlain =
    isUpright &&
    [host, ...ancestorsOf(host)].every((el) => keepsShape(el) && !paintsText(el)) &&
    !hasStyledOpening(blockOf(host));
  const markup = isPlain && readMarkup(host, overlay);
  if (!markup) return undefined;

  const { text } = markup;
  const pieces = measureText(markup, by);
  return pieces.length && !isHyphenated(pieces, text, host) ? { pieces, text, origin } : undefined;
}
