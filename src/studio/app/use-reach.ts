import { computed, ref, type ComputedRef } from 'vue';
import { useSelection } from '../draft/use-selection.ts';
import { variableOf } from './css-tokens.ts';
import { animatedBy, elementsUsing } from './usage.ts';
import { useLiveDraft } from './use-live-draft.ts';

export const showsOutlines = ref(true);

/** The elements on the page that an edit of the selected preset or token will change. */
export function useReach(): ComputedRef<Element[]> {
  const { entry } = useSelection();
  const { overrides } = useLiveDraft();

  return computed(() => {
    if (entry.value.kind !== 'preset') {
      return overrides.value.has(variableOf(entry.value)) ? [] : elementsUsing(entry.value);
    }
    return animatedBy(entry.value).flatMap(({ el, isPresetInCode }) => (isPresetInCode ? [] : el));
  });
}
