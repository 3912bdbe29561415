import type { Task } from '../scheduler.ts';

/** Unlike `visibility` it lets focus and clicks in, and unlike `opacity` no exit or entrance reads it. */
export const HIDING_FILTER = 'opacity(0)';

const hidings = /* @__PURE__ */ new WeakMap<Element, Set<Animation>>();

/** Hides an element while its copy stands in for it. Returns the function that shows it. */
export function hide(el: Element): Task {
  // An animation, since Vue may rewrite `style`, and a copy would take that along.
  const hiding = el.animate({ filter: [HIDING_FILTER, HIDING_FILTER] }, { fill: 'both' });
  hiding.persist();
  const all = hidings.get(el) ?? new Set();
  hidings.set(el, all.add(hiding));
  return () => {
    all.delete(hiding);
    hiding.cancel();
  };
}

export const isStoodInFor = (el: Element): boolean => !!hidings.get(el)?.size;

/** For an element that comes back from `<KeepAlive>`. */
export function showAgain(el: Element): void {
  for (const hiding of hidings.get(el) ?? []) hiding.cancel();
  hidings.delete(el);
}
