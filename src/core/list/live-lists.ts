import { canAnimate } from '../page/motion-mode.ts';
import type { ResolvedOptions } from '../trigger/options.ts';
import { bodyOf, findRows } from './find-rows.ts';
import { measureRows, viewOf } from './measure.ts';
import { enterRows } from './play-row.ts';

/** What the Studio needs of a list. */
export interface LiveList {
  el: Element;
  /** Resolves the options afresh, as each change does. */
  options(): ResolvedOptions;
  rows(): Element[];
  /** Plays the entrance of the rows that are in view. */
  replay(): void;
}

/** In development, every list on the page. */
export const liveLists = /* @__PURE__ */ new Set<LiveList>();

export function addLiveList(el: HTMLElement, options: () => ResolvedOptions): void {
  const replay = (): void => {
    const now = options();
    const body = bodyOf(el);
    const isInView = viewOf(body);
    const shown = [...measureRows(body, now.children)].filter(([, box]) => isInView(box));
    const rows = shown.map(([row]) => row);
    if (canAnimate() && !now.disabled) enterRows(rows, now);
  };
  liveLists.add({ el, options, rows: () => findRows(bodyOf(el), options().children), replay });
}

export function removeLiveList(el: Element): void {
  for (const each of liveLists) if (each.el === el) liveLists.delete(each);
}
