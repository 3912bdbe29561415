import { effectClasses } from '../../tokens/effects/effect-names.ts';
import { exitOf } from '../../tokens/effects/describe-effect.ts';
import { playedEffects, waysOfEffects } from '../../tokens/effects/played-effects.ts';
import { readLength } from '../../tokens/effects/pose-values.ts';
import { defaultModel } from '../../tokens/generated/default-model.ts';
import { isSameJson, own } from '../../tokens/model/json.ts';
import type { EffectEntry, MotionModel, Pose, PresetValues } from '../../tokens/model/model.ts';
import { setEntry } from './changes.ts';
import type { Edit } from './edits.ts';

type PoseKey = keyof Pose;

/** What each key means where it is left out. The fade's curve is then the run's. */
const UNSET: Pose = {
  opacity: 0,
  x: 0,
  y: 0,
  scale: 1,
  rotate: 0,
  blur: 0,
  origin: 'center',
  collapse: 'none',
  fade: [0, 1],
};

/** A small rise, so that a new effect has something to see. */
const NEW_EFFECT: EffectEntry = { y: 24 };

/** The names of the effects that are not built in. */
export const projectEffects = (model: MotionModel): string[] =>
  Object.keys(model.effects ?? {}).filter((name) => !own(defaultModel.effects ?? {}, name));

/** The project's effect that plays by this class, such as `lift` for `liftIn`. */
export const projectEffectOf = (model: MotionModel, played?: string): string | undefined =>
  projectEffects(model).find((name) => Object.values(effectClasses(name)).includes(played));

/** The far end of one way of an effect. */
export const poseOf = (effect: EffectEntry, isExit: boolean): Pose =>
  waysOfEffects({ any: effect }).get(isExit ? 'anyOut' : 'anyIn')!.pose;

/** The keys of `pose` that don't merely repeat `given`. */
function differing(pose: Pose, given: Pose): Pose {
  const entries = Object.entries(pose) as [PoseKey, unknown][];
  return Object.fromEntries(
    entries.filter(
      ([key, value]) => value !== undefined && !isSameJson(value, given[key] ?? UNSET[key]),
    ),
  );
}

/** Changes one way of an effect. The file gets only what differs from rest, or from the way in. */
export function setPose(name: string, isExit: boolean, change: Pose): Edit {
  return (model) => {
    const effect = model.effects![name]!;
    const kept = differing(change, isExit ? poseOf({ ...effect, out: undefined }, true) : {});
    const pose = isExit ? (effect.out ??= {}) : effect;
    for (const key of Object.keys(change) as PoseKey[]) if (!(key in kept)) delete pose[key];
    Object.assign(pose, kept);
    if (Object.keys(effect.out ?? {}).length === 0) delete effect.out;
  };
}

/** Makes the way out the reverse of the way in again. */
export function mirrorWayOut(name: string): Edit {
  return (model) => void delete model.effects![name]!.out;
}

export function addEffect(name: string): Edit {
  return (model) => setEntry(model, { kind: 'effect', name }, { ...NEW_EFFECT });
}

/** The effect that a preset enters by. */
export const entranceOf = ({ presets }: MotionModel, { effect }: PresetValues): string =>
  effect ?? presets.default?.options.effect ?? 'glideInUp';

/** A pose as it plays with a preset's distance, if one offset can say so. */
function withDistance(pose: Pose, distance: PresetValues['distance']): Pose | undefined {
  const [axis, ...more] = (['x', 'y'] as const).filter((key) => readLength(pose[key])?.amount);
  if (distance === undefined || !axis) return pose;
  if (more.length > 0 || !readLength(distance)) return undefined;
  if (readLength(pose[axis])!.amount > 0) return { ...pose, [axis]: distance };
  const negated =
    typeof distance === 'number' ? -distance : `-${distance}`.replace(/^--|(?<=^-)\+/, '');
  return { ...pose, [axis]: negated };
}

/**
 * Gives a preset a new effect, which starts as what the preset plays now. The effect takes over the
 * preset's distance, which would otherwise overrule any offset that is dragged.
 */
export function shapePreset(preset: string, name: string): Edit {
  return (model, base) => {
    const { options } = model.presets[preset]!;
    const played = playedEffects(model);
    const effect = entranceOf(model, options);
    const [coming = NEW_EFFECT, going] = [effect, options.exit ?? exitOf(effect)].map((each) => {
      const pose = played.get(each)?.pose;
      return pose && (withDistance(pose, options.distance) ?? pose);
    });

    setEntry(model, { kind: 'effect', name }, { ...coming });
    if (going) setPose(name, true, { ...UNSET, ...going })(model, base);
    const { entrance, exit } = effectClasses(name);
    Object.assign(options, { effect: entrance, exit: options.exit && exit, distance: undefined });
  };
}
