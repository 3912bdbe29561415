import type { ResolvedOptions } from './options.ts';

/** A trigger or a group: what looks after an element by its options. */
export interface Controller {
  readonly el: Element;
  readonly options: ResolvedOptions;
  connect(): void;
  update(options: ResolvedOptions): void;
  /** Lets go of an element that is unmounted. `hasOwnExit` is as for `releaseWhenGone`. */
  destroy(hasOwnExit?: boolean): void;
}

/** What others may ask of an element's trigger. */
export interface TriggerHandle extends Controller {
  replay(): void;
  refresh(): void;
}

/** The trigger of each element that has one. */
export const triggers = new WeakMap<Element, TriggerHandle>();

/** In development, every trigger and group on the page. */
export const live = /* @__PURE__ */ new Set<Controller>();
