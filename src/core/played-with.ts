import type { ResolvedOptions } from './trigger/options.ts';

/** In development, the options of each element that plays with no trigger, such as a list's row. */
export const playedWith = /* @__PURE__ */ new WeakMap<Element, ResolvedOptions>();
