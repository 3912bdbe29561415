import type { Group } from './group.ts';
import type { Trigger } from './trigger.ts';

/** The trigger of each element that has one. */
export const triggers = new WeakMap<Element, Trigger>();

/** In development, every trigger and group on the page. */
export const live = /* @__PURE__ */ new Set<Trigger | Group>();
