import { computed, type ComputedRef } from 'vue';
import { effectClasses } from '../../tokens/effects/effect-names.ts';
import { own } from '../../tokens/model/json.ts';
import { isSpring, type PresetValues } from '../../tokens/model/model.ts';
import { findEntry } from '../draft/changes.ts';
import { entranceOf } from '../draft/effect-edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import { presetsUsing } from '../draft/uses.ts';
import { savedModel } from '../project/project.ts';
import { withSavedEffects } from './sample-effects.ts';

export interface Subject {
  caption: string;
  preset: PresetValues;
}

export interface Subjects {
  draft: ComputedRef<Subject>;
  /** The saved preset of the same name, or else `default`. */
  saved: ComputedRef<Subject>;
  /** A picked token or effect that no preset uses is tried on the current one, so that it can be seen. */
  isTrial: ComputedRef<boolean>;
}

/** What the preview plays. */
export function useSubjects(): Subjects {
  const { model } = useDraft();
  const { preset, subject: entry, effect } = useSelection();

  const tried = computed(() =>
    !['preset', 'scheme'].includes(entry.value.kind) &&
    !presetsUsing(model.value, entry.value).includes(preset.value)
      ? entry.value
      : undefined,
  );
  const trial = computed<PresetValues>(() => {
    if (effect.value) {
      // Both ways, also where the preset names only one of them.
      const { entrance, exit } = effectClasses(effect.value);
      return { effect: entrance, exit, ...(tried.value && { distance: undefined }) };
    }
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
      const sharesTrial = !!findEntry(savedModel.value, entry.value);
      const { options } = savedModel.value.presets[name]!;
      const entrance = entranceOf(savedModel.value, options);
      return {
        caption: `Saved · ${name}${sharesTrial ? suffix.value : ''}`,
        preset: withSavedEffects({ ...options, effect: entrance, ...(sharesTrial && trial.value) }),
      };
    }),
  };
}
