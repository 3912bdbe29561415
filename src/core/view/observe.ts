/** Something that wants to know whether its target is in view at all. */
export interface Observation {
  readonly target: Element;
  /** Set before each report. */
  inView?: boolean;
}

/** Takes the observations that have news, and how deep the deepest newcomer is in view, in px. */
export type Report<Item> = (changed: Set<Item>, depth: number) => void;

export interface SharedObserver<Item> {
  /** Starts observing; the current state is always reported. */
  add(item: Item): void;
  /** Stops observing, and tells whether the observer has anything left. */
  remove(item: Item): boolean;
}

const MOST_LOOKS = 20;
const looks = new WeakMap<Element, number>();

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

/** One IntersectionObserver for many observations, of which several may have the same target. */
export function shareObserver<Item extends Observation>(
  init: IntersectionObserverInit,
  report: Report<Item>,
): SharedObserver<Item> {
  const byTarget = new Map<Element, Item[]>();
  const observer = new IntersectionObserver((records) => {
    const changed = new Set<Item>();
    let depth = 0;
    // Records come oldest first, so an element's last one wins.
    for (const record of records) {
      const { target, isIntersecting } = record;
      const items = byTarget.get(target);
      if (!items) continue;
      if (isIntersecting && mustLookAgain(record)) {
        observer.unobserve(target);
        observer.observe(target);
        continue;
      }
      const isNew = !items[0]?.inView;
      for (const item of items) {
        item.inView = isIntersecting;
        changed.add(item);
      }
      if (isIntersecting && isNew) {
        const { width, height } = record.intersectionRect;
        depth = Math.max(depth, Math.min(width, height));
      }
    }
    report(changed, depth);
  }, init);

  return {
    add(item) {
      const { target } = item;
      const others = byTarget.get(target);
      // An observer reports changes alone, unless it meets the target anew.
      if (others) observer.unobserve(target);
      byTarget.set(target, [...(others ?? []), item]);
      observer.observe(target);
    },
    remove(item) {
      const { target } = item;
      const others = byTarget.get(target)?.filter((other) => other !== item);
      if (others?.length) {
        byTarget.set(target, others);
      } else {
        byTarget.delete(target);
        observer.unobserve(target);
      }
      if (!byTarget.size) observer.disconnect();
      return byTarget.size > 0;
    },
  };
}
