/** What a finished run has left on its element. */
interface Leftover {
  effect: string;
  /** An end state that outlives other effects, such as a bar that has grown. */
  lasts: boolean;
  remove: (leave?: boolean) => void;
}

const leftovers = new WeakMap<Element, Leftover[]>();

export function keepLeftover(el: Element, leftover: Leftover): void {
  leftovers.set(el, [...(leftovers.get(el) ?? []), leftover]);
}

/** Removes what would get in the way of `next`, or with no effect given, everything. */
export function clearLeftovers(el: Element, next?: string, leave?: boolean): void {
  const all = leftovers.get(el);
  if (!all) return;
  leftovers.delete(el);
  for (const leftover of all) {
    if (next && leftover.lasts && leftover.effect !== next) keepLeftover(el, leftover);
    else leftover.remove(leave);
  }
}
