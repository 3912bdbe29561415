import { exitOf } from '../effects/describe-effect.ts';
import { poseOf, type Pose } from '../effects/poses.ts';
import { defaultModel } from '../generated/default-model.ts';
import type { MotionModel, PresetValues } from '../model/model.ts';
import { presetOptions } from '../model/preset-options.ts';
import { transitionTiming, type TransitionTiming } from './transition-timing.ts';

/** What an app sets in code. */
export interface PresetsInCode {
  /** Presets from code, which win over the model's. */
  presets?: Record<string, PresetValues>;
  /** Options under every preset. */
  defaults?: PresetValues;
}

/** One way of a transition: in or out. */
export interface Way extends Pose, TransitionTiming {
  /** For a glide, how many times its distance it goes across and down. */
  side?: Pose['shift'];
  /** For an effect with no pose, the name of the keyframes that play while it fades. */
  keyframes?: string;
}

export interface PresetTransition {
  name: string;
  enter: Way;
  leave: Way;
}

function toWay(effect: string, options: PresetValues): Way {
  const timing = transitionTiming(effect, options);
  const pose = poseOf(effect, timing.distance);
  return pose
    ? { ...timing, ...pose, side: poseOf(effect, '1')?.shift }
    : { ...timing, away: { opacity: '0' }, keyframes: effect === 'beat' ? 'motion-beat' : effect };
}

/** How every preset, built in or the model's, enters and leaves, with its values as CSS. */
export function presetTransitions(
  model: MotionModel,
  inCode: PresetsInCode = {},
): PresetTransition[] {
  const presets = { ...presetOptions(defaultModel), ...presetOptions(model), ...inCode.presets };
  return Object.entries(presets).map(([name, preset]) => {
    const given = Object.entries(preset ?? {}).filter(([, value]) => value != null);
    const values: PresetValues = { ...inCode.defaults, ...Object.fromEntries(given) };
    const effect = `${values.effect || presets.default?.effect || 'glideInUp'}`;
    const leave = toWay(`${values.exit || exitOf(effect)}`, {
      ...values,
      duration: values.exitDuration ?? values.duration,
      easing: values.exitEasing ?? values.easing,
      delay: 0,
    });
    return { name, enter: toWay(effect, values), leave };
  });
}
