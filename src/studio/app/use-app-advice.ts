import { computed, type ComputedRef, type Ref } from 'vue';
import { useSelection } from '../draft/use-selection.ts';
import { advise, type Advice } from '../preview/advise.ts';
import type { Run } from '../preview/runs.ts';
import { appStyles } from './connection.ts';
import { seenTransitions } from './transitions.ts';
import { animatedBy } from './usage.ts';
import { useLiveDraft } from './use-live-draft.ts';

/** Advice on the draft of the selected preset, from how it ran in the app. */
export function useAppAdvice(runs: Readonly<Ref<Run[]>>): ComputedRef<Advice[]> {
  const { entry } = useSelection();
  const { showsSaved, effectiveModel } = useLiveDraft();

  return computed(() => {
    if (entry.value.kind !== 'preset' || showsSaved.value) return [];
    const transitions = animatedBy(entry.value).map(({ el }) => seenTransitions.get(el));
    return advise({
      model: effectiveModel.value,
      options: effectiveModel.value.presets[entry.value.name]!.options,
      entrance: runs.value,
      exit: [],
      // A transition needs no class of the effect's.
      appEffects: transitions.includes(undefined) ? appStyles.value.effectClasses : new Set(),
      isQuasarTransition: transitions.some((each) => each?.name.startsWith('q-')),
    });
  });
}
