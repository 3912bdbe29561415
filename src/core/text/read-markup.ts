import { isCopyable } from './is-copyable.ts';
import { readLook, type Look } from './read-look.ts';
import type { Segment } from './segments.ts';

/** A text node, and where its characters are in the whole text. */
export interface Part extends Segment {
  node: Text;
  look: Look;
}

export interface Markup {
  text: string;
  parts: Part[];
}

/** Every computed style of every element is read, so more elements than this would be slow. */
const MOST_ELEMENTS = 100;
/** Spares segmenting a text that is sure to have too many pieces. */
const MOST_CHARACTERS = 10_000;

/** The element that holds all of the text, unless other code has put something beside it. */
function sourceOf(host: Element, overlay: Element): Element | undefined {
  const [source, ...others] = [...host.childNodes].filter((node) => node !== overlay);
  return !others.length && source?.nodeType === Node.ELEMENT_NODE ? (source as Element) : undefined;
}

/** Reads an element's present text and styles from the DOM. Gives nothing if they can't be copied. */
export function readMarkup(host: Element, overlay: Element): Markup | undefined {
  const source = sourceOf(host, overlay);
  if (!source || source.querySelectorAll('*').length > MOST_ELEMENTS) return undefined;
  if (source.textContent.length > MOST_CHARACTERS) return undefined;

  const plain = getComputedStyle(overlay);
  const parts: Part[] = [];
  let text = '';
  const add = (el: Element): boolean => {
    const { display } = getComputedStyle(el);
    if (display === 'none') return true;
    const look = isCopyable(el, plain, el === source) && readLook(el, host, plain);
    if (!look) return false;
    // A line break or a block ends a word.
    const edge = el.localName === 'br' || display === 'block' ? '\n' : '';
    text += edge;
    for (const node of el.childNodes) {
      if (node.nodeType === Node.ELEMENT_NODE && !add(node as Element)) return false;
      if (node.nodeType !== Node.TEXT_NODE) continue;
      const start = text.length;
      text += node.nodeValue;
      parts.push({ node: node as Text, look, start, end: text.length });
    }
    text += edge;
    return true;
  };
  return add(source) ? { text, parts } : undefined;
}
