import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import type { Way } from '../../core/playing.ts';
import type { QuasarPart } from '../../quasar/index.ts';
import { optionsOfWay } from '../shared/presets.ts';

export type { Way };
export type Motion = Pick<AnimateGroupOptions, 'effect' | 'duration' | 'easing'>;

/** What the table and the project's presets say that a part plays, its main motion first. */
export function motionsOf({ preset, timing, exit, colors }: QuasarPart, way: Way): Motion[] {
  if (!preset)
    return [way === 'leave' ? (exit ?? timing) : timing, colors].filter((each) => !!each);

  const { effect, duration, easing } = optionsOfWay({ preset }, way);
  return [{ effect, duration, easing }];
}
