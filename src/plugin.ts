import type { ObjectPlugin } from 'vue';
import type { AnimateArea } from './components/AnimateArea.ts';
import type { AnimateItem } from './components/AnimateItem.ts';
import type { AnimateTransition } from './components/AnimateTransition.ts';
import { appConfigs } from './composables/app-config.ts';
import { setMotion } from './core/page/set-motion.ts';
import type { setReducedMotion } from './core/page/set-reduced-motion.ts';
import type { MotionConfig } from './core/trigger/options.ts';
import type { MotionMode, ReducedMotion } from './core/types.ts';
import { warn } from './core/utils/warn.ts';
import type { vAnimateGroup } from './directives/v-animate-group.ts';
import type { vAnimate } from './directives/v-animate.ts';
import type { vAppear } from './directives/v-appear.ts';
import { offerTo, providedAs } from './registration/provided.ts';
import { registerGlobals } from './registration/register-globals.ts';

/** The options of `AnimatePlugin`. */
export interface AnimatePluginOptions extends MotionConfig {
  /**
   * How much moves on the page, as for `setMotion`.
   * @default 'user'
   */
  motion?: MotionMode;
  /**
   * What reduced motion looks like, as for `setReducedMotion`.
   * @default 'still'
   */
  reducedMotion?: ReducedMotion;
}

/** With `onDemand`, the fades come with the script that writes the option, so no other app has them. */
function applyReducedMotion(style: ReducedMotion): void {
  const apply = providedAs<typeof setReducedMotion>('setReducedMotion');
  if (apply) apply(style);
  else if (process.env.NODE_ENV !== 'production' && style !== 'still') {
    warn('No script names reducedMotion, so onDemand left it out. Call setReducedMotion().');
  }
}

/** Registers the directives and the components, and gives an app its presets and defaults. */
export const AnimatePlugin: ObjectPlugin<[options?: AnimatePluginOptions]> = {
  install(app, { presets, defaults, motion, reducedMotion } = {}) {
    appConfigs.set(app, { presets, defaults });
    if (motion) setMotion(motion);
    registerGlobals(app);
    if (reducedMotion) applyReducedMotion(reducedMotion);
    offerTo(app._context);
  },
};

// What `registerGlobals` registers. The rest are in `globals.ts`.
declare module 'vue' {
  interface GlobalDirectives {
    vAnimate: typeof vAnimate;
    vAnimateGroup: typeof vAnimateGroup;
    vAppear: typeof vAppear;
  }
  interface GlobalComponents {
    AnimateItem: typeof AnimateItem;
    AnimateArea: typeof AnimateArea;
    AnimateTransition: typeof AnimateTransition;
  }
}
