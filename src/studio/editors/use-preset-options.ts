import { computed, type ComputedRef } from 'vue';
import type { PresetValues } from '../../tokens/model/model.ts';
import { setOptions } from '../draft/edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';

type Setter = (option: keyof PresetValues, value: string | number | boolean | undefined) => void;

export interface PresetOptions {
  options: ComputedRef<PresetValues>;
  /** Sets an option, as a step to undo. */
  pick: Setter;
  /** Sets an option, where a run of changes, such as a drag, is one step to undo. */
  tune: Setter;
}

/** The options of the selected preset. */
export function usePresetOptions(): PresetOptions {
  const { model, edit } = useDraft();
  const { preset } = useSelection();
  return {
    options: computed(() => model.value.presets[preset.value]!.options),
    pick: (option, value) => edit(setOptions(preset.value, { [option]: value })),
    tune: (option, value) => edit(setOptions(preset.value, { [option]: value }), option),
  };
}
