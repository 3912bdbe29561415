// For the list of stories and for the pages alike, so it imports nothing of Node's.

import { effects, type EffectKind, type EffectSource } from '../../tokens/effects/effects.ts';
import { playedEffects } from '../../tokens/effects/played-effects.ts';
import { defaultModel } from '../../tokens/generated/default-model.ts';
import type { MotionModel, Pose } from '../../tokens/model/model.ts';

/** An effect by the name that it plays by, such as `liftIn`. */
export interface ListedEffect {
  name: string;
  kind: EffectKind;
  /** `project` is for those of the project's token files. */
  source: EffectSource | 'project';
  /** Only an effect that a token file defines has these. */
  pose?: Pose;
  description?: string;
}

/** The project's own effects, and then the built-in ones. */
export function listEffects(model: MotionModel): ListedEffect[] {
  const entries = { ...defaultModel.effects, ...model.effects };
  const poses = playedEffects(model);
  const ofProject = [...poses]
    .filter(([name]) => !effects.some((builtIn) => builtIn.name === name))
    .map(([name, { kind }]) => ({ name, kind, source: 'project' as const }));

  return [...ofProject, ...effects].map((effect) => {
    const played = poses.get(effect.name);
    const description = played && entries[played.name]?.$description;
    return { ...effect, pose: played?.pose, description };
  });
}
