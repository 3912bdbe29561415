// A text is split only if all that sets its markup apart is listed here. So a property or an element
// that nobody has thought of makes it play as one block, which is always right.

const TEXT_TAGS =
  /^(a|abbr|b|bdi|br|cite|code|data|del|dfn|em|font|i|ins|kbd|mark|s|samp|small|span|strong|sub|sup|time|u|var|wbr)$/;

/** Properties that are copied onto each piece. */
export const COPIED =
  /^(color|font-.+|(letter|word)-spacing|tab-size|text-(rendering|shadow|transform)|-webkit-(font-smoothing|text-(fill|stroke)-.+)|paint-order)$/;

/** Underlines and backgrounds. `readLook` decides whether they can be cut into pieces. */
const LINES = /^(background-color|(-webkit-)?text-(decoration|underline).*)$/;

/** Properties that only affect layout. Pieces are placed by measuring, so these may differ. */
const MEASURED =
  /^(display|position|top|right|bottom|left|direction|unicode-bidi|hyphens|(inset|margin|padding|white-space|text-(align|indent|wrap)).*|(.+-)?(width|height|inline-size|block-size|origin|wrap|break|baseline)|baseline-.+|vertical-align)$/;

/** Properties that draw nothing by themselves. */
const UNSEEN =
  /^(--.*|.+-color|(transition|outline-offset|.*user-).*|cursor|pointer-events|interactivity|quotes|-webkit-locale)$/;

let judged: string[] | undefined;

/** The properties in which an element must not differ from plain text. */
function judgedProperties(style: CSSStyleDeclaration): string[] {
  const isKnown = (name: string): boolean =>
    [COPIED, LINES, MEASURED, UNSEEN].some((names) => names.test(name));
  return (judged ??= [...style].filter((name) => /^border.*width$/.test(name) || !isKnown(name)));
}

function hasGeneratedContent(el: Element): boolean {
  return ['::before', '::after'].some(
    (pseudo) => !/^(none|normal)$/.test(getComputedStyle(el, pseudo).content),
  );
}

/**
 * Whether copies of an element's words can look as they do.
 * @param plain the style that a copy has to begin with
 * @param isOutermost the outermost element may have any `display`, and is transparent during a run
 */
export function isCopyable(el: Element, plain: CSSStyleDeclaration, isOutermost: boolean): boolean {
  const style = getComputedStyle(el);
  const isSame = (name: string): boolean =>
    style.getPropertyValue(name) === plain.getPropertyValue(name) ||
    (isOutermost && name === 'opacity');
  return (
    TEXT_TAGS.test(el.localName) &&
    (isOutermost || /^(inline|block|contents)$/.test(style.display)) &&
    !hasGeneratedContent(el) &&
    judgedProperties(style).every(isSame)
  );
}
