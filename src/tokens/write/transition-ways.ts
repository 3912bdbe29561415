import { exitOf } from '../effects/describe-effect.ts';
import { farEndOf, type FarEnd } from '../effects/far-ends.ts';
import { playedEffects, withMirroredFade } from '../effects/played-effects.ts';
import { defaultModel } from '../generated/default-model.ts';
import type { MotionModel, Pose, PresetValues } from '../model/model.ts';
import { presetOptions } from '../model/preset-options.ts';
import { transitionTiming, type TransitionTiming } from './transition-timing.ts';

/** What an app sets in code. */
export interface PresetsInCode {
  /** Presets from code, which win over the model's. */
  presets?: Record<string, PresetValues>;
  /** Options under every preset. */
  defaults?: PresetValues;
}

/** One way of a transition: in or out. It has a pose, or a far end, or else plays keyframes. */
export interface Way extends Omit<TransitionTiming, 'distance'> {
  effect: string;
  isExit: boolean;
  /** The preset's, where it gives one. */
  distance?: string;
  pose?: Pose;
  farEnd?: FarEnd;
  /** Whether the keyframes play from their end, as on the way back. */
  isReversed?: boolean;
}

export interface PresetTransition {
  name: string;
  enter: Way;
  leave: Way;
}

/** A way's look, played backwards in the place of `other` and at its pace. */
function inPlaceOf(way: Way, other: Way): Way {
  const { isExit, duration, delay } = other;
  const pose = way.pose && withMirroredFade(way.pose);
  // Keyframes that play backwards mirror their curve too.
  const { easing } = (pose ?? way.farEnd) ? other : way;
  return { ...way, pose, isExit, duration, delay, easing, isReversed: true };
}

/** On the way back, a page arrives from where it left to, and leaves to where it came from. */
export const wayBack = ({ name, enter, leave }: PresetTransition): PresetTransition => ({
  name,
  enter: inPlaceOf(leave, enter),
  leave: inPlaceOf(enter, leave),
});

/** How every preset, built in or the model's, enters and leaves, with its timing as CSS. */
export function presetTransitions(
  model: MotionModel,
  inCode: PresetsInCode = {},
): PresetTransition[] {
  const presets = { ...presetOptions(defaultModel), ...presetOptions(model), ...inCode.presets };
  const played = playedEffects(model);

  function toWay(effect: string, isExit: boolean, options: PresetValues): Way {
    const { distance, ...timing } = transitionTiming(effect, options, model);
    return {
      ...timing,
      effect,
      isExit,
      distance: options.distance == null ? undefined : distance,
      pose: played.get(effect)?.pose,
      farEnd: farEndOf(effect),
    };
  }

  return Object.entries(presets).map(([name, preset]) => {
    const given = Object.entries(preset ?? {}).filter(([, value]) => value != null);
    const values: PresetValues = { ...inCode.defaults, ...Object.fromEntries(given) };
    const effect = `${values.effect || presets.default?.effect || 'glideInUp'}`;
    const exit = `${values.exit || played.get(effect)?.exit || exitOf(effect)}`;
    const leave = toWay(exit, true, {
      ...values,
      duration: values.exitDuration ?? values.duration,
      easing: values.exitEasing ?? values.easing,
      delay: 0,
    });
    return { name, enter: toWay(effect, false, values), leave };
  });
}
