import type { AnimateHandler, ElementHandler, Playback } from '../types.ts';

/** Gives the elements that a handler will bring in, which must hide until their turn. */
type ListEntering = (el: Element) => Element[];

const entering = new WeakMap<ElementHandler, ListEntering>();
const latest = new WeakMap<Element, Map<string, Playback>>();
let isRevisit = false;

/** Elements that people have already seen, by hydration or focus. Their entrance has no motion. */
export const alreadySeen = new WeakSet<Element>();

/** Makes one of our handlers. Its `name` says what counts as the same animation on a revisit. */
export function defineHandler(
  name: string,
  start: AnimateHandler,
  listEntering: ListEntering,
): AnimateHandler {
  const handler: AnimateHandler = (el) => {
    const played = latest.get(el) ?? new Map<string, Playback>();
    const playback = (isRevisit && played.get(name)) || start(el);
    latest.set(el, played.set(name, playback));
    return playback;
  };
  entering.set(handler, listEntering);
  return handler;
}

export function listEntering(handler: ElementHandler, el: Element): Element[] {
  return entering.get(handler)?.(el) ?? [];
}

/** Runs a handler for an element that is back in view. What has played is not played again. */
export function revisit<Result>(work: () => Result): Result {
  isRevisit = true;
  try {
    return work();
  } finally {
    isRevisit = false;
  }
}
