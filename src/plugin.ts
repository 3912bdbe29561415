import type { ObjectPlugin } from 'vue';
import { AnimateArea } from './components/AnimateArea.ts';
import { AnimateItem } from './components/AnimateItem.ts';
import { AnimateTransition } from './components/AnimateTransition.ts';
import { appConfigs } from './composables/app-config.ts';
import { setMotion } from './core/page/set-motion.ts';
import type { MotionConfig } from './core/trigger/options.ts';
import type { MotionMode } from './core/types.ts';
import { vAnimateGroup } from './directives/v-animate-group.ts';
import { vAnimate } from './directives/v-animate.ts';
import { vAppear } from './directives/v-appear.ts';

/** The options of `AnimatePlugin`. */
export interface AnimatePluginOptions extends MotionConfig {
  /**
   * How much moves on the page, as for `setMotion`.
   * @default 'user'
   */
  motion?: MotionMode;
}

/** Registers the directives and the components, and gives an app its presets and defaults. */
export const AnimatePlugin: ObjectPlugin<[options?: AnimatePluginOptions]> = {
  install(app, { presets, defaults, motion } = {}) {
    appConfigs.set(app, { presets, defaults });
    if (motion) setMotion(motion);
    app
      .directive('animate', vAnimate)
      .directive('animate-group', vAnimateGroup)
      .directive('appear', vAppear)
      .component('AnimateItem', AnimateItem)
      .component('AnimateArea', AnimateArea)
      .component('AnimateTransition', AnimateTransition);
  },
};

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
