export type OnEntry = (entry: IntersectionObserverEntry) => void;

interface Shared {
  observer: IntersectionObserver;
  root: Element | Document | null;
  margin: number;
  listeners: Map<Element, Set<OnEntry>>;
}

/** A first pixel, and then each 5%. These wake a watcher when layout, not scrolling, moves things. */
const THRESHOLDS = [1e-6, 0.005, ...Array.from({ length: 21 }, (_, step) => step / 20)];

const pool = new Set<Shared>();

function createShared(root: Shared['root'], margin: number): Shared {
  const listeners: Shared['listeners'] = new Map();
  const observer = new IntersectionObserver(
    (entries) => {
      // Entries come oldest first, so an element's last one wins.
      for (const entry of new Map(entries.map((each) => [each.target, each])).values()) {
        listeners.get(entry.target)?.forEach((listener) => listener(entry));
      }
    },
    { root, rootMargin: `${margin}px`, threshold: THRESHOLDS },
  );
  return { observer, root, margin, listeners };
}

/**
 * Observes a target on the one IntersectionObserver that has this root and margin. The present state
 * is always reported, also to a listener that is there already. Returns the function that stops it.
 */
export function observe(
  target: Element,
  listener: OnEntry,
  root: Shared['root'],
  margin: number,
): () => void {
  const shared =
    [...pool].find((each) => each.root === root && each.margin === margin) ??
    createShared(root, margin);
  const { observer, listeners } = shared;
  const ofTarget = listeners.get(target) ?? new Set();
  pool.add(shared);
  // An observer reports only changes. Observing the target again makes it report the present state.
  if (ofTarget.size) observer.unobserve(target);
  observer.observe(target);
  listeners.set(target, ofTarget.add(listener));

  return () => {
    if (!ofTarget.delete(listener) || ofTarget.size) return;
    listeners.delete(target);
    observer.unobserve(target);
    if (listeners.size) return;
    observer.disconnect();
    pool.delete(shared);
  };
}
