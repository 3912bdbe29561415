import { selectAll } from '../utils/select.ts';

/** Rows that only show to play their exit. */
export const leaving = /* @__PURE__ */ new WeakSet<Element>();

/** The element whose children are the rows of a list. */
export function bodyOf(list: HTMLElement): HTMLElement {
  // These keep their rows further down, in an element that may take no directive.
  const isWrapper = list.matches('table,.q-table__container,.q-virtual-scroll');
  const body =
    isWrapper &&
    list.querySelector<HTMLElement>(
      '.q-virtual-scroll__content,.q-table__grid-content,tbody:only-of-type',
    );
  return body || list;
}

/** The element whose height follows the rows. */
export function frameOf(body: HTMLElement): HTMLElement {
  return body.matches('tbody') ? body.parentElement! : body;
}

/** This changes when a virtual scroller swaps its rows for others. */
export function virtualPaddingOf(body: Element): string | undefined {
  const padding = body.previousElementSibling;
  return padding?.matches('.q-virtual-scroll__padding') ? padding.outerHTML : undefined;
}

export function findRows(body: HTMLElement, selector?: string): HTMLElement[] {
  const all = selectAll(body, selector) as HTMLElement[];
  return all.filter((row) => !leaving.has(row));
}

/** The elements that hold rows, or that may come to. */
export function findParents(body: HTMLElement, rows: Map<Element, unknown>): Set<Element> {
  const parents = new Set<Element>([body]);
  // A set's loop also visits what is added on the way.
  for (const parent of parents) {
    for (const child of parent.children) {
      if (!rows.has(child) && !leaving.has(child)) parents.add(child);
    }
  }
  return parents;
}
