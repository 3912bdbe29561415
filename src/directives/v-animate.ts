import type { ObjectDirective } from 'vue';
import { serverAttributes } from '../core/effects/server-rendered.ts';
import { Trigger } from '../core/trigger/trigger.ts';
import type { AnimateOptions, Effect, Preset } from '../core/types.ts';
import { createDirective, optionsOf } from './create-directive.ts';

/** A preset, an effect or options. `false` is as `disabled`. */
export type AnimateValue = Preset | Effect | AnimateOptions | false | null | undefined;

/** Animates an element as it scrolls into view. */
export const vAnimate: ObjectDirective<Element, AnimateValue> = /* @__PURE__ */ createDirective(
  Trigger,
  (binding) => {
    const options = optionsOf(binding);
    const { trigger, paused, disabled, media, transition, initial } = options;
    // Only an effect that is sure to play on mount is rendered. Anything else is sent as visible
    // HTML.
    const playsAtOnce =
      trigger === 'mount' && !paused && !disabled && !media && !transition && initial !== false;
    return playsAtOnce ? serverAttributes(options) : {};
  },
);
