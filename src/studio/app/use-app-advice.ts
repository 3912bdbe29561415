import { computed, type ComputedRef } from 'vue';
import { useSelection } from '../draft/use-selection.ts';
import { usePicked } from '../pick/use-picked.ts';
import { advise, type Advice } from '../preview/advise.ts';
import { project } from '../project/project.ts';
import { appStyles } from './connection.ts';
import { seenTransitions } from './transitions.ts';
import { animatedBy } from './usage.ts';
import type { AppPlayer } from './use-app-player.ts';
import { useLiveDraft } from './use-live-draft.ts';

/** Advice on the draft of the selected preset, from how it ran in the app. */
export function useAppAdvice({ runs, way }: AppPlayer): ComputedRef<Advice[]> {
  const { entry } = useSelection();
  const { picked } = usePicked();
  const { showsSaved, effectiveModel } = useLiveDraft();

  return computed(() => {
    const isOther = !!picked.value && !picked.value.entry;
    if (entry.value.kind !== 'preset' || showsSaved.value || isOther) return [];
    const entering = animatedBy(entry.value).filter(({ isShared }) => !isShared);
    const transitions = entering.map(({ el }) => seenTransitions.get(el));
    return advise({
      model: effectiveModel.value,
      options: effectiveModel.value.presets[entry.value.name]!.options,
      entrance: way.value === 'entrance' ? runs.value : [],
      exit: way.value === 'exit' ? runs.value : [],
      // A transition or a flight needs no class of the effect's.
      appEffects: transitions.includes(undefined) ? appStyles.value.effectClasses : new Set(),
      isOnDemand: project.value.onDemand,
      // The option `quasar` lets an exit take its whole time.
      isQuasarTransition:
        !appStyles.value.drivesQuasar && transitions.some((each) => each?.name.startsWith('q-')),
    });
  });
}
