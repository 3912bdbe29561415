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

/** All of each element's styles are read. */
const MOST_ELEMENTS = 100;
/** Spares segmenting a text that is sure to have too many pieces. */
const MOST_CHARACTERS = 10_000;

/** The element that holds all of the text, unless other code has put something beside it. */
function sourceOf(host: Element, overlay: Element): Element | undefined {
  const [source, ...others] = [...host.childNodes].filter((node) => node !== overlay);
  return !others.length && source?.nodeType === Node.ELEMENT_NODE ? (source as Element) : undefined;
}

/** Reads what is in an element now, whoever put it there. Nothing, if it can't be copied. */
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
    // No word goes on across these.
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
