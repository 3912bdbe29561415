// Which preset a change of page plays, and which way, by the two routes' `meta.animate`.

import { warn } from '../../core/utils/warn.ts';
import type { Page } from './page.ts';
import type { PageMotion } from './play-page.ts';
import type { RouteMotionOptions } from './route-meta.ts';

function toOptions(given: unknown, path: string): RouteMotionOptions {
  if (given == null) return {};
  const options = (typeof given === 'object' ? given : { preset: given }) as RouteMotionOptions;
  const { preset, order } = options;
  const isPreset = preset == null || preset === false || typeof preset === 'string';
  const isOrder = order == null || Number.isFinite(order);
  if (process.env.NODE_ENV !== 'production') {
    const hasOtherKey = Object.keys(options).some((key) => key !== 'preset' && key !== 'order');
    if (!isPreset || !isOrder || hasOtherKey) {
      warn(
        `The meta.animate of ${path} must be a preset's name, false, or { preset, order } ` +
          'with a number as the order.',
      );
    }
  }
  return { preset: isPreset ? preset : undefined, order: isOrder ? order : undefined };
}

/**
 * The router gives a route the `meta` of its innermost record. A view goes by the record of its own
 * page first, so that a layout arrives by one preset and its tabs by another, unless a guard has
 * set another value on the route.
 */
function optionsOf({ route, record }: Page): RouteMotionOptions {
  const merged = route.meta.animate;
  const declared = route.matched.filter(({ meta }) => meta && 'animate' in meta).at(-1);
  const isSetByGuard = merged !== declared?.meta?.animate;
  return toOptions(isSetByGuard ? merged : (record?.meta?.animate ?? merged), route.path);
}

/** The later of the two pages names the preset, so the way back reverses the way there. */
export function motionBetween(
  from: Page,
  to: Page,
  viewPreset: string,
  isBackInHistory: boolean,
): PageMotion | undefined {
  const [left, next] = [optionsOf(from), optionsOf(to)];
  const step = left.order == null || next.order == null ? 0 : next.order - left.order;
  const isBack = step === 0 ? isBackInHistory : step < 0;
  const preset = (isBack ? left : next).preset ?? viewPreset;
  return preset === false ? undefined : { preset, isBack };
}
