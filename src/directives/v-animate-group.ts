import type { ObjectDirective } from 'vue';
import { Group } from '../core/trigger/group.ts';
import type { AnimateGroupOptions, Effect, Preset } from '../core/types.ts';
import { createDirective } from './create-directive.ts';

/** A preset, an effect or options. `false` is as `disabled`. */
export type AnimateGroupValue = Preset | Effect | AnimateGroupOptions | false | null | undefined;

/** Animates an element's children as they scroll into view, staggering those that enter together. */
export const vAnimateGroup: ObjectDirective<Element, AnimateGroupValue> =
  /* @__PURE__ */ createDirective(Group, () => ({}));
