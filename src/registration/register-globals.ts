import type { App } from 'vue';
import { AnimateArea } from '../components/AnimateArea.ts';
import { AnimateItem } from '../components/AnimateItem.ts';
import { AnimateTransition } from '../components/AnimateTransition.ts';
import { adaptPanels } from '../components/transition/adapt-panels.ts';
import { adaptTransitionGroup } from '../components/transition/adapt-transition-group.ts';
import { setReducedMotion } from '../core/page/set-reduced-motion.ts';
import { vAnimateGroup } from '../directives/v-animate-group.ts';
import { vAnimate } from '../directives/v-animate.ts';
import { vAppear } from '../directives/v-appear.ts';
import { provide } from './provided.ts';

/** With `onDemand`, the host swaps this module for one that registers nothing. */
export function registerGlobals(app: App): void {
  app
    .directive('animate', vAnimate)
    .directive('animate-group', vAnimateGroup)
    .directive('appear', vAppear)
    .component('AnimateItem', AnimateItem)
    .component('AnimateArea', AnimateArea)
    .component('AnimateTransition', AnimateTransition);
  adaptTransitionGroup();
  adaptPanels();
  provide({ setReducedMotion });
}
