<script setup lang="ts">
import { setOptions } from '../draft/edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import ChoiceField from './ChoiceField.vue';
import type { Choice } from './choices.ts';
import OptionNote from './OptionNote.vue';

/** An option of the selected preset that takes one of a list of names. */
defineProps<{
  option: 'effect' | 'exit' | 'from' | 'direction';
  label: string;
  unset: string;
  choices: Choice[];
}>();

const { model, edit } = useDraft();
const { preset } = useSelection();
</script>

<template>
  <div class="studio-field">
    <span>{{ label }}</span>
    <ChoiceField
      :model-value="model.presets[preset]!.options[option]"
      :label="label"
      :unset="unset"
      :choices="choices"
      @update:model-value="edit(setOptions(preset, { [option]: $event }))"
    />
  </div>
  <OptionNote :option="option" />
</template>
