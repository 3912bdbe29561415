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
