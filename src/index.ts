export { AnimateArea } from './components/AnimateArea.ts';
export { AnimateItem } from './components/AnimateItem.ts';
export { AnimateRouterView } from './components/AnimateRouterView.ts';
export { AnimateText } from './components/AnimateText.ts';
export { AnimateTransition } from './components/AnimateTransition.ts';
export type { RouteMotion, RouteMotionOptions } from './components/router-view/route-meta.ts';
export { AnimateMixin } from './composables/animate-mixin.ts';
export { useAnimate, type AnimateHelpers, type AnimateHost } from './composables/use-animate.ts';
export { useMotionTokens, type MotionTokens } from './composables/use-motion-tokens.ts';
export * from './core/helpers/index.ts';
export type { IntersectionBinding } from './core/helpers/when-past.ts';
export { holdAnimations } from './core/page/hold.ts';
export { setMotion } from './core/page/set-motion.ts';
export { setReducedMotion } from './core/page/set-reduced-motion.ts';
export type { TextUnit } from './core/text/measure-text.ts';
export type * from './core/types.ts';
export { vAnimateGroup, type AnimateGroupValue } from './directives/v-animate-group.ts';
export {
  vAnimateList,
  type AnimateListOptions,
  type AnimateListValue,
} from './directives/v-animate-list.ts';
export {
  vAnimateShared,
  type AnimateSharedOptions,
  type AnimateSharedValue,
} from './directives/v-animate-shared.ts';
export { vAnimate, type AnimateValue } from './directives/v-animate.ts';
export { vAppear } from './directives/v-appear.ts';
export { AnimatePlugin, type AnimatePluginOptions } from './plugin.ts';
