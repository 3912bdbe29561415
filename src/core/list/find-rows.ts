import { selectAll } from '../utils/select.ts';

/** Rows that Vue has let go of, and that are only in the page to play their exit. */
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

export function findRows(list: HTMLElement, selector?: string): HTMLElement[] {
  const all = selectAll(bodyOf(list), selector) as HTMLElement[];
  return all.filter((row) => !leaving.has(row));
}
