import { quote, warn } from './warn.ts';

/** The descendants that match a selector, or with none, the children. A bad selector finds none. */
export function selectAll(parent: ParentNode, selector?: string): Element[] {
  try {
    return [...(selector ? parent.querySelectorAll(selector) : parent.children)];
  } catch {
    if (process.env.NODE_ENV !== 'production') {
      warn(`${quote(selector)} is not a valid selector. Use one such as '.card'.`);
    }
    return [];
  }
}

/** Compares two elements, for `sort`. */
export function inDocumentOrder(a: Element, b: Element): number {
  return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** As `selectAll`, with the node itself if it matches. A text node has none. */
export function selfAndAll(node: Node, selector: string): Element[] {
  const below = [...((node as Element).querySelectorAll?.(selector) ?? [])];
  return (node as Element).matches?.(selector) ? [node as Element, ...below] : below;
}
