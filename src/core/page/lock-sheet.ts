// The rules that keep a scrollbar away. Script adopts them where it puts a lock, since the page
// may have our stylesheet only inside a custom element.

import { adoptSheet, type SheetsByRoot } from '../utils/adopt-sheet.ts';
import { setAttribute } from './phase.ts';

/** Keeps an element a stacking context. Its rule is in _state.scss, which an effect's element has. */
export const LAYER_LOCK = 'data-animate-lock-z';

/**
 * The locks that a clone may carry. The `clip` locks aren't among them, since only `<body>` gets
 * those.
 */
export const COPYABLE_LOCKS = ['data-animate-lock-x', 'data-animate-lock-y', LAYER_LOCK];

const RULES =
  '[data-animate-lock-x]{overflow-x:hidden!important}' +
  '[data-animate-lock-y]{overflow-y:hidden!important}' +
  '[data-animate-clip-x]{overflow-x:clip!important}' +
  '[data-animate-clip-y]{overflow-y:clip!important}';

const sheets: SheetsByRoot = new WeakMap();

/** Puts a lock's attribute on an element, and the lock's rules into its document or shadow root. */
export function setLock(el: Element, attribute: string): void {
  const root = el.getRootNode() as Document | ShadowRoot;
  const sheet = root.adoptedStyleSheets && adoptSheet(root, sheets);
  if (sheet && !sheet.cssRules.length) sheet.replaceSync(RULES);
  setAttribute(el, attribute, '');
}
