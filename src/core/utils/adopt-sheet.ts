/** One stylesheet for each document or shadow root. */
export type SheetsByRoot = WeakMap<Document | ShadowRoot, CSSStyleSheet>;

/** Gives a root's own sheet among `sheets`, adopted. It starts out empty. */
export function adoptSheet(root: Document | ShadowRoot, sheets: SheetsByRoot): CSSStyleSheet {
  // A sheet can be adopted only in the window that made it.
  const sheet = sheets.get(root) ?? new (root.ownerDocument ?? root).defaultView!.CSSStyleSheet();
  sheets.set(root, sheet);
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
  return sheet;
}
