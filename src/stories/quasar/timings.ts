import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import type { QuasarPart } from '../../quasar/index.ts';
import { withPreset } from '../shared/presets.ts';

export type Way = 'enter' | 'leave';
export type Motion = Pick<AnimateGroupOptions, 'effect' | 'duration' | 'easing'>;

/** What the table and the project's presets say that a part plays, its main motion first. */
export function motionsOf({ preset, timing, exit, colors }: QuasarPart, way: Way): Motion[] {
  if (!preset)
    return [way === 'leave' ? (exit ?? timing) : timing, colors].filter((each) => !!each);

  const { effect, duration, easing, ...options } = withPreset({ preset });
  if (way === 'enter') return [{ effect, duration, easing }];
  return [
    {
      effect: options.exit ?? `the exit of ${effect}`,
      duration: options.exitDuration ?? duration,
      easing: options.exitEasing ?? easing,
    },
  ];
}
