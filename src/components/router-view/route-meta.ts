import type {} from 'vue-router';
import type { Preset } from '../../core/types.ts';

/** How a route's page relates to the others. */
export interface RouteMotionOptions {
  /**
   * The preset that leads to this page, and that Back reverses. With `false`, nothing moves.
   * @default the view's `preset`
   */
  preset?: Preset | false;
  /**
   * The page's place among its like, such as tabs. Between two routes that both have one, a higher
   * number is forward and a lower one is back, whatever the history says.
   */
  order?: number;
}

/** What a route's `meta.animate` takes. */
export type RouteMotion = Preset | false | RouteMotionOptions;

// In a declaration file, TypeScript passes over this where vue-router isn't installed.
declare module 'vue-router' {
  interface RouteMeta {
    /**
     * How `<AnimateRouterView>` leads to this route: by a preset, or with `false` at once. Back
     * reverses it. Give tabs an `order`, and each slides from its own side.
     * @example { preset: 'shared-axis-x', order: 1 }
     */
    animate?: RouteMotion;
  }
}
