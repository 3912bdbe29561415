import { computed, type ComputedRef } from 'vue';
import { own } from '../../tokens/model/json.ts';
import { isSpring, type PresetValues } from '../../tokens/model/model.ts';
import { findEntry } from '../draft/changes.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import { presetsUsing } from '../draft/uses.ts';
import { savedModel } from '../project/project.ts';

export interface Subject {
  caption: string;
  preset: PresetValues;
}

export interface Subjects {
  draft: ComputedRef<Subject>;
  /** The saved preset of the same name, or else `default`. */
  saved: ComputedRef<Subject>;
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
  const trial = computed<PresetValues>(() => {
    if (!tried.value) return {};
    const { kind, name } = tried.value;
    const bringsDuration = kind === 'easing' && isSpring(model.value.tokens.easing[name]!.value);
    return { [kind]: name, ...(bringsDuration && { duration: undefined }) };
  });
  const suffix = computed(() => (tried.value ? ` with ${tried.value.name}` : ''));

  return {
    isTrial: computed(() => !!tried.value),
    draft: computed(() => ({
      caption: `Draft · ${preset.value}${suffix.value}`,
      preset: { ...model.value.presets[preset.value]!.options, ...trial.value },
    })),
    saved: computed(() => {
      const name = own(savedModel.value.presets, preset.value) ? preset.value : 'default';
      const sharesTrial = !!tried.value && !!findEntry(savedModel.value, tried.value);
      return {
        caption: `Saved · ${name}${sharesTrial ? suffix.value : ''}`,
        preset: { ...savedModel.value.presets[name]!.options, ...(sharesTrial && trial.value) },
      };
    }),
  };
}
