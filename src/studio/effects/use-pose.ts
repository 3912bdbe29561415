import { computed, type ComputedRef } from 'vue';
import type { EffectEntry, Pose } from '../../tokens/model/model.ts';
import { useLiveDraft } from '../app/use-live-draft.ts';
import { poseOf, setPose } from '../draft/effect-edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { way } from '../preview/way.ts';
import { offsetOf, type Offset } from './pose-numbers.ts';

export interface EditedPose {
  effect: ComputedRef<EffectEntry>;
  isExit: ComputedRef<boolean>;
  pose: ComputedRef<Pose>;
  offsets: ComputedRef<[x: Offset, y: Offset]>;
  /** Changes the pose, as a step to undo. */
  pick(change: Pose): void;
  /** Changes the pose, where a run of changes, such as a drag, is one step to undo. */
  tune(change: Pose): void;
}

/** The way of an effect that is being edited. */
export function usePose(name: string): EditedPose {
  const { model, edit } = useDraft();
  const { effectiveModel } = useLiveDraft();
  const effect = computed(() => model.value.effects![name]!);
  const isExit = computed(() => way.value === 'exit');
  const pose = computed(() => poseOf(effect.value, isExit.value));

  return {
    effect,
    isExit,
    pose,
    offsets: computed(() => [
      offsetOf(effectiveModel.value, pose.value.x),
      offsetOf(effectiveModel.value, pose.value.y),
    ]),
    pick: (change) => edit(setPose(name, isExit.value, change)),
    tune: (change) => edit(setPose(name, isExit.value, change), 'pose'),
  };
}
