// What keeps content from being lost while we hide or move it. The listeners and observers here
// exist only in the documents and shadow roots where we look after something.

import { batch, noteFastScroll } from '../scheduler.ts';
import { listen, stopAll } from '../utils/listen.ts';
import { canObserve } from '../view/can-observe.ts';
import { forgetScrolling, noteScroll } from '../view/scroll-direction.ts';
import { showCopies } from './copies.ts';
import { enableHiding } from './hiding-sheet.ts';
import { canMove, motion, REDUCED_MOTION } from './motion-mode.ts';

/** Why an element should stop waiting or moving now. */
export type RevealReason = 'focus' | 'print' | 'reduce' | 'off';

/** Something that hides or moves an element. */
export interface Protected {
  readonly el: Element;
  /**
   * Shows the element now. Without it, the only safeguard is that clones of the element are shown.
   */
  reveal?(reason: RevealReason): void;
  /** Called once the element is off the page. */
  onGone?(): void;
}

type Root = Document | ShadowRoot;

interface Safeguards {
  items: Set<Protected>;
  stops: (() => void)[];
  hides?: boolean;
}

/** A scroll of more px than this in one frame is fast. */
const FAST_SCROLL = 32;

const roots = new Map<Root, Safeguards>();

/** Shows all that waits or moves, or only what is among `within`. */
export function revealAll(reason: RevealReason, within?: EventTarget[]): void {
  const items = roots.get(document)?.items ?? new Set();
  batch(() => {
    for (const item of [...items]) {
      if (items.has(item) && (!within || within.includes(item.el))) item.reveal?.(reason);
    }
  });
}

function start(root: Root): Safeguards {
  const items = new Set<Protected>();
  const changes = new MutationObserver((records) => {
    for (const { addedNodes } of records) addedNodes.forEach(showCopies);
    for (const item of items) if (item.onGone && !item.el.isConnected) item.onGone();
  });
  changes.observe(root, { childList: true, subtree: true });
  showCopies(root);

  // Neither of these events is sure to leave a shadow root.
  const stops = [
    () => changes.disconnect(),
    listen(root, 'focusin', (event) => revealAll('focus', event.composedPath())),
    listen(root, 'scroll', ({ target }) => noteScroll(target!) > FAST_SCROLL && noteFastScroll()),
  ];
  if (root === document) {
    motion.onStill = revealAll;
    stops.push(
      forgetScrolling,
      listen(window, 'beforeprint', () => revealAll('print')),
      // A new MediaQueryList: reading `matches` on the one that `canMove` keeps can suppress its
      // event.
      listen(matchMedia(REDUCED_MOTION), 'change', () => canMove() || revealAll('reduce')),
    );
  }
  return { items, stops };
}

/**
 * Watches over an element. Call it again once the element is in the page, for its shadow root.
 * @param hides whether it may wait, hidden
 */
export function protect(item: Protected, hides?: boolean): void {
  if (!canObserve()) return;
  const { el } = item;
  for (const root of el.isConnected ? [document, el.getRootNode() as Root] : [document]) {
    const safeguards = roots.get(root) ?? start(root);
    roots.set(root, safeguards);
    safeguards.items.add(item);
    if (hides && !safeguards.hides && root.adoptedStyleSheets) {
      safeguards.hides = true;
      safeguards.stops.push(enableHiding(root));
    }
  }
}

export function unprotect(item: Protected): void {
  for (const [root, { items, stops }] of roots) {
    if (!items.delete(item) || items.size) continue;
    roots.delete(root);
    stopAll(stops);
  }
}
