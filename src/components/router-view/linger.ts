import { setTransitionHooks, type TransitionHooks, type VNode } from 'vue';

export interface Lingering {
  /** What Vue would have removed by now. It hands over a page's root only if there is just one. */
  elements(): Element[];
  remove(): void;
}

/** Has a page's element stay in the document when Vue next unmounts or deactivates the page. */
export function linger(vnode: VNode): Lingering {
  const removals = new Map<Element, () => void>();
  let isOver = false;
  const hooks: TransitionHooks<Element> = {
    mode: 'default',
    persisted: false,
    leave: (element, remove) => (isOver ? remove() : void removals.set(element, remove)),
    // A kept page that is asked for again is Vue's once more.
    beforeEnter: (element) => void removals.delete(element),
    enter() {},
    clone: () => hooks,
  };
  setTransitionHooks(vnode, hooks);

  return {
    elements: () => [...removals.keys()],
    remove() {
      isOver = true;
      for (const remove of removals.values()) remove();
      removals.clear();
    },
  };
}
