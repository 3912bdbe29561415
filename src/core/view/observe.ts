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
      const { isIntersecting } = record;
      for (const item of byTarget.get(record.target) ?? []) {
        item.inView = isIntersecting;
        changed.add(item);
      }
      if (isIntersecting) {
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
