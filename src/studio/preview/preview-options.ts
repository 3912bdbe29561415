import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import { FADES } from '../../tokens/effects/fades.ts';
import type { MotionModel, PresetValues } from '../../tokens/model/model.ts';
import { entranceOf } from '../draft/effect-edits.ts';
import type { Way } from './way.ts';

/** How a preset looks. Its triggers and selectors are about the app's page, so they stay out. */
function looksOf(model: MotionModel, preset: PresetValues): AnimateGroupOptions {
  const { duration, delay, easing, distance, stagger, from, maxDelay } = preset;
  const effect = entranceOf(model, preset);
  return { effect, duration, delay, easing, distance, stagger, from, maxDelay };
}

/** Plays a preset at once. As on a page, an exit has the entrance's timing unless it has its own. */
export function optionsToPlay(
  model: MotionModel,
  preset: PresetValues,
  way: Way,
): AnimateGroupOptions {
  const entrance: AnimateGroupOptions = { ...looksOf(model, preset), trigger: 'mount' };
  if (way === 'entrance') return entrance;
  if (!preset.exit) return { ...entrance, disabled: true };
  const { exit: effect, exitEasing: easing = preset.easing, exitDuration } = preset;
  const duration = exitDuration ?? preset.duration;
  return { ...entrance, effect, duration, easing, delay: undefined, stagger: 0 };
}

/** Plays a preset each time that a member is scrolled into view. */
export function optionsToScroll(model: MotionModel, preset: PresetValues): AnimateGroupOptions {
  const { threshold, exit, exitDuration, exitEasing, direction, scrub } = preset;
  const leaving = { exit, exitDuration, exitEasing };
  return { ...looksOf(model, preset), ...leaving, threshold, direction, scrub, once: false };
}

/** As with `reducedMotion: 'fade'`: everything fades at once, by the same tokens for any preset. */
export function optionsToFade(way: Way): AnimateGroupOptions {
  const { duration, easing } = FADES[way === 'exit' ? 'leave' : 'enter'];
  const effect = way === 'exit' ? 'fadeOut' : 'fadeIn';
  return { effect, duration, easing, stagger: 0, trigger: 'mount' };
}

/** As with reduced motion: an entrance is shown at once, and an exit is gone at once. */
export function optionsWithoutMotion(
  model: MotionModel,
  preset: PresetValues,
  way: Way,
): AnimateGroupOptions {
  const options = optionsToPlay(model, preset, way);
  return way === 'entrance' ? { ...options, disabled: true } : { ...options, duration: 0 };
}
