/** Something that wants to know whether its target is in view at all. */
export interface Observation {
  readonly target: Element;
  /** Set before each report. */
  inView?: boolean;
}

/** Takes the observations that have news, and how deep the deepest newcomer is in view, in px. */
export type Report<Item> = (changed: Set<Item>, depth: number) => void;

interface Shared {
  observer: IntersectionObserver;
  byTarget: Map<Element, Observation[]>;
}

const MOST_LOOKS = 20;
const looks = new WeakMap<Element, number>();
const pools = new Map<Node, Map<string, Shared>>();

/**
 * In a dialog that opens from scale 0, everything is on one point and so in view. It takes a few
 * frames to tell what really is.
 */
function mustLookAgain({ target, boundingClientRect }: IntersectionObserverEntry): boolean {
  if (boundingClientRect.width || target.parentElement?.getBoundingClientRect().width) return false;
  const count = looks.get(target) ?? 0;
  looks.set(target, count + 1);
  return count < MOST_LOOKS;
}

/** An observer reports changes alone, unless it meets the target anew. */
function observeAnew(observer: IntersectionObserver, target: Element): void {
  observer.unobserve(target);
  observer.observe(target);
}

function createShared(init: IntersectionObserverInit, report: Report<Observation>): Shared {
  const byTarget: Shared['byTarget'] = new Map();
  const observer = new IntersectionObserver((records) => {
    const changed = new Set<Observation>();
    let depth = 0;
    // Records come oldest first, so an element's last one wins.
    for (const record of records) {
      const { target, isIntersecting } = record;
      const items = byTarget.get(target);
      if (items && isIntersecting && mustLookAgain(record)) {
        observeAnew(observer, target);
        continue;
      }
      for (const item of items ?? []) {
        if (isIntersecting && item.inView === false) {
          const { width, height } = record.intersectionRect;
          depth = Math.max(depth, Math.min(width, height));
        }
        item.inView = isIntersecting;
        changed.add(item);
      }
    }
    report(changed, depth);
  }, init);
  return { observer, byTarget };
}

/**
 * Observes a target on the one IntersectionObserver that has this root and `key`. The present state
 * is always reported. Returns the function that stops it.
 */
export function observe<Item extends Observation>(
  item: Item,
  key: string,
  init: IntersectionObserverInit,
  report: Report<Item>,
): () => void {
  const { target } = item;
  const root = init.root ?? document;
  const pool = pools.get(root) ?? new Map<string, Shared>();
  const shared = pool.get(key) ?? createShared(init, report as Report<Observation>);
  const { observer, byTarget } = shared;
  pools.set(root, pool.set(key, shared));

  const items = byTarget.get(target) ?? [];
  byTarget.set(target, items);
  if (items.push(item) > 1) observeAnew(observer, target);
  else observer.observe(target);

  return () => {
    items.splice(items.indexOf(item), 1);
    if (items.length) return;
    byTarget.delete(target);
    observer.unobserve(target);
    if (byTarget.size) return;
    observer.disconnect();
    pool.delete(key);
    if (!pool.size) pools.delete(root);
  };
}
