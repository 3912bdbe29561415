import { defaultModel } from '../generated/default-model.ts';
import type { MotionModel, Pose } from '../model/model.ts';
import type { EffectTraits } from './describe-effect.ts';
import { effectClasses } from './effect-names.ts';
import { readLength } from './pose-values.ts';

/** One way of an effect of a token file, such as `liftOut`. */
export interface PlayedEffect {
  /** The effect's name in the file, such as `lift`. */
  name: string;
  kind: 'entrance' | 'exit';
  pose: Pose;
  /** The way out, where there is one. */
  exit?: string;
}

/** The pose with its fade at the other end of the run. */
export function withMirroredFade(pose: Pose): Pose {
  const [start, end] = pose.fade?.map((time) => Number((1 - time).toFixed(6))) ?? [];
  return pose.fade ? { ...pose, fade: [end!, start!] } : pose;
}

/** The entrances and exits of some effects, by the names that they play by. */
export function waysOfEffects(effects: MotionModel['effects'] = {}): Map<string, PlayedEffect> {
  const played = new Map<string, PlayedEffect>();
  for (const [name, { out, ...pose }] of Object.entries(effects)) {
    delete pose.$description;
    const { entrance, exit } = effectClasses(name);
    played.set(entrance, { name, kind: 'entrance', pose, exit });
    if (!exit) continue;
    const given = Object.entries(out ?? {}).filter(([, value]) => value !== undefined);
    const away = { ...withMirroredFade(pose), ...Object.fromEntries(given) };
    played.set(exit, { name, kind: 'exit', pose: away, exit });
  }
  return played;
}

/** Every entrance and exit that is a pose, built in or the model's. */
export const playedEffects = (model?: MotionModel): Map<string, PlayedEffect> =>
  waysOfEffects({ ...defaultModel.effects, ...model?.effects });

/** Growing from less than this, a curve that overshoots reaches well past the element's box. */
const SMALLEST_QUIET_SCALE = 0.8;

function traitsOf({ kind, pose, exit }: PlayedEffect): EffectTraits {
  const { opacity = 0, scale = 1, rotate, blur, collapse = 'none' } = pose;
  const [across, down] = [pose.x, pose.y].map((each) => !!readLength(each)?.amount);
  const scales = [scale].flat();
  const isScaled = scales.some((each) => each !== 1);
  const traits: EffectTraits = {
    kind,
    exit,
    isOpenFade: opacity === 0,
    isAdditive: across || down || isScaled || !!rotate || !!blur,
    usesDistance: across || down,
    isMirrored: across,
    staysInColumn:
      !across && !rotate && scales.every((each) => each >= SMALLEST_QUIET_SCALE && each <= 1),
    collapses: collapse === 'none' ? undefined : collapse,
  };
  return Object.fromEntries(Object.entries(traits).filter(([, value]) => value));
}

/** What the runtime has to know of each pose. It holds none of the pose's values. */
export const traitsOfEffects = (played: Map<string, PlayedEffect>): Record<string, EffectTraits> =>
  Object.fromEntries([...played].map(([name, effect]) => [name, traitsOf(effect)]));

/** The traits of every pose, built in or the model's. */
export const effectTraits = (model?: MotionModel): Record<string, EffectTraits> =>
  traitsOfEffects(playedEffects(model));
