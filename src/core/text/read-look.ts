import { ancestorsOf } from '../utils/ancestors.ts';
import { COPIED } from './is-copyable.ts';

/** What a copy needs to look like a stretch of the text. */
export interface Look {
  styles: Record<string, string>;
  /** Its language, if that differs from the whole text's. */
  lang?: string;
  /** An underline or a background also runs through the spaces. */
  coversSpaces: boolean;
  isCapitalized: boolean;
  /** How far its shadows reach, in px. */
  shadowReach: number;
}

const DECORATION = [
  ...['line', 'color', 'style', 'thickness'].map((part) => `text-decoration-${part}`),
  'text-underline-offset',
  'text-underline-position',
  'text-decoration-skip-ink',
];

let copied: string[] | undefined;

export const hasBackground = ({ backgroundColor }: CSSStyleDeclaration): boolean =>
  backgroundColor !== 'rgba(0, 0, 0, 0)';

/** Whether the underline of an ancestor stops at this box. */
function keepsLinesOut({ display, position, float }: CSSStyleDeclaration): boolean {
  return display.startsWith('inline-') || /absolute|fixed/.test(position) || float !== 'none';
}

/**
 * Whether an ancestor's underline or background would look the same if the text drew it itself.
 * `styles` runs from the text's element out to that ancestor.
 */
function fitsLetters(styles: CSSStyleDeclaration[]): boolean {
  const [own, outer] = [styles[0]!, styles.at(-1)!];
  return (
    own.fontSize === outer.fontSize &&
    own.fontFamily === outer.fontFamily &&
    styles.slice(0, -1).every(({ verticalAlign }) => verticalAlign === 'baseline')
  );
}

/** The underline that an element's text has from it or any ancestor, unless it can't be cut up. */
function readDecoration(chain: CSSStyleDeclaration[]): Look['styles'] | undefined {
  const reach = chain.findIndex(keepsLinesOut) + 1 || chain.length;
  const lined = chain.slice(0, reach).filter((each) => each.textDecorationLine !== 'none');
  const [style] = lined;
  if (!style) return {};
  const styles = Object.fromEntries(DECORATION.map((name) => [name, style.getPropertyValue(name)]));
  // Left as `currentColor`, it follows the colour of a visited link, which script can't read.
  if (style.textDecorationColor === chain[0]!.color) delete styles['text-decoration-color'];
  // Dots and waves would start over with each piece.
  const isEven = lined.length === 1 && /solid|double/.test(style.textDecorationStyle);
  return isEven && fitsLetters(chain.slice(0, chain.indexOf(style) + 1)) ? styles : undefined;
}

/** The highlight behind an element's text, unless it is more than a colour behind the letters. */
function readBackground(chain: CSSStyleDeclaration[]): Look['styles'] | undefined {
  const [style, ...others] = chain.filter(hasBackground);
  if (!style) return {};
  const isPlain = !others.length && style.display === 'inline' && style.padding === '0px';
  const fits = isPlain && fitsLetters(chain.slice(0, chain.indexOf(style) + 1));
  return fits ? { 'background-color': style.backgroundColor } : undefined;
}

/**
 * How the text of an element in `host` looks, or nothing if a copy can't look the same.
 * @param plain the style that a copy has to begin with
 */
export function readLook(el: Element, host: Element, plain: CSSStyleDeclaration): Look | undefined {
  const elements = [el, ...ancestorsOf(el)];
  const chain = elements.map((each) => getComputedStyle(each));
  const inside = elements.indexOf(host);
  const decoration = readDecoration(chain);
  const background = readBackground(chain.slice(0, inside));
  if (!decoration || !background) return undefined;

  const style = chain[0]!;
  const styles = { ...decoration, ...background };
  const coversSpaces = Object.keys(styles).length > 0;
  for (const name of (copied ??= [...style].filter((each) => COPIED.test(each)))) {
    const value = style.getPropertyValue(name);
    if (value !== plain.getPropertyValue(name)) styles[name] = value;
  }
  const shadowLengths = style.textShadow.match(/[\d.]+(?=px)/g) ?? [];
  return {
    styles,
    lang: (elements.slice(0, inside) as HTMLElement[]).find(({ lang }) => lang)?.lang,
    coversSpaces,
    isCapitalized: style.textTransform === 'capitalize',
    // An offset and a blur add up.
    shadowReach: 2 * Math.max(0, ...shadowLengths.map(Number)),
  };
}
