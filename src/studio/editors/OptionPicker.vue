<script setup lang="ts">
import type { PresetValues } from '../../tokens/model/model.ts';
import ChoiceField from './ChoiceField.vue';
import type { Choice } from './choices.ts';
import { usePresetOptions } from './use-preset-options.ts';

type ChoiceValue = string | number | undefined;

/** The list of names for an option of the selected preset. */
defineProps<{ option: keyof PresetValues; label: string; unset: string; choices: Choice[] }>();

const { options, pick } = usePresetOptions();
</script>

<template>
  <ChoiceField
    :model-value="options[option] as ChoiceValue"
    :label
    :unset
    :choices
    @update:model-value="pick(option, $event)"
  />
</template>
