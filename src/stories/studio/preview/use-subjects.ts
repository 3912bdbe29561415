import { computed, type ComputedRef } from 'vue';
import { defaultModel } from '../../../tokens/generated/default-model.ts';
import { own } from '../../../tokens/json.ts';
import type { PresetValues } from '../../../tokens/model.ts';
import { isBuiltIn } from '../draft/changes.ts';
import { presetsUsing } from '../draft/edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';

export interface Subject {
  caption: string;
  preset: PresetValues;
}

export interface Subjects {
  draft: ComputedRef<Subject>;
  /** The built-in preset of the same name, or else `default`. */
  builtIn: ComputedRef<Subject>;
  /** A picked token that no preset uses is tried on the current one, so that it can be seen. */
  isTrial: ComputedRef<boolean>;
}

/** What the preview plays. */
export function useSubjects(): Subjects {
  const { model } = useDraft();
  const { preset, token } = useSelection();

  const tried = computed(() =>
    token.value && !presetsUsing(model.value, token.value).includes(preset.value)
      ? token.value
      : undefined,
  );
  const trial = computed(() => tried.value && { [tried.value.kind]: tried.value.name });

  return {
    isTrial: computed(() => !!tried.value),
    draft: computed(() => ({
      caption: `Draft · ${preset.value}${tried.value ? ` with ${tried.value.name}` : ''}`,
      preset: { ...model.value.presets[preset.value]!.options, ...trial.value },
    })),
    builtIn: computed(() => {
      const name = own(defaultModel.presets, preset.value) ? preset.value : 'default';
      const sharedTrial = tried.value && isBuiltIn(tried.value) ? trial.value : undefined;
      return {
        caption: name === 'default' ? 'Default preset' : `Default · ${name}`,
        preset: { ...defaultModel.presets[name]!.options, ...sharedTrial },
      };
    }),
  };
}
