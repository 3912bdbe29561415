// Hears of what Vue does to a list while it patches it, at no cost to a render that changes no row.

import { callSafely } from '../utils/call-safely.ts';
import { stopAll } from '../utils/listen.ts';

export interface ChildHooks {
  /** Called just before any node is added, moved or removed. */
  beforeChange(node: Node): void;
  /** Called just before a node is removed. With `true` it stays. */
  keeps(node: Node): boolean;
}

/** What shows or hides a row: `v-show`, a class, or the attribute `hidden`. */
const HIDING_ATTRIBUTES = ['style', 'class', 'hidden'];

/**
 * Vue changes children through these two methods, whichever component asks. An observer would
 * hear too late: the old layout is gone by then, and a removed iframe has been unloaded.
 */
function interceptChildren(parent: Element, hooks: ChildHooks): () => void {
  const { insertBefore, removeChild } = parent;
  parent.insertBefore = <Child extends Node>(child: Child, next: Node | null): Child => {
    callSafely(hooks.beforeChange, child);
    insertBefore.call(parent, child, next);
    return child;
  };
  parent.removeChild = <Child extends Node>(child: Child): Child => {
    callSafely(hooks.beforeChange, child);
    if (!hooks.keeps(child)) removeChild.call(parent, child);
    return child;
  };
  return () => {
    Reflect.deleteProperty(parent, 'insertBefore');
    Reflect.deleteProperty(parent, 'removeChild');
  };
}

/** Sets an attribute, and gives the value that it had. */
function swapAttribute(el: Element, name: string, value: string | null): string | null {
  const old = el.getAttribute(name);
  if (value === null) el.removeAttribute(name);
  // A strict content security policy refuses the attribute.
  else if (name === 'style') (el as HTMLElement).style.cssText = value;
  else el.setAttribute(name, value);
  return old;
}

/** Watches one update of a list. */
export class PatchWatcher {
  #stops: (() => void)[];
  #records: MutationRecord[] = [];
  #attributes = new MutationObserver((records) => this.#note(records));

  constructor(list: Element, parents: Iterable<Element>, hooks: ChildHooks) {
    this.#stops = [...parents].map((parent) => interceptChildren(parent, hooks));
    this.#attributes.observe(list, {
      subtree: true,
      attributeFilter: HIDING_ATTRIBUTES,
      attributeOldValue: true,
    });
  }

  /** The elements that the update may have shown or hidden, by these attributes. */
  restyled(attributes = HIDING_ATTRIBUTES): Element[] {
    this.#note(this.#attributes.takeRecords());
    const records = this.#records.filter((each) => attributes.includes(each.attributeName!));
    return [...new Set(records.map(({ target }) => target as Element))];
  }

  /** Does some reading while the elements that `counts` picks have their attributes of before. */
  asBefore<Result>(counts: (el: Element) => boolean, readPage: () => Result): Result {
    this.#note(this.#attributes.takeRecords());
    const records = this.#records.filter(({ target }) => counts(target as Element));
    const redos = records.reverse().map(({ target, attributeName, oldValue }) => {
      const value = swapAttribute(target as Element, attributeName!, oldValue);
      return () => swapAttribute(target as Element, attributeName!, value);
    });
    try {
      return readPage();
    } finally {
      stopAll(redos.reverse());
      this.#attributes.takeRecords();
    }
  }

  stop(): void {
    stopAll(this.#stops);
    this.#attributes.disconnect();
  }

  #note(records: MutationRecord[]): void {
    this.#records = this.#records.concat(records);
  }
}
