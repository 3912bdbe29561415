<script setup lang="ts">
import OptionNote from './OptionNote.vue';
import { usePresetOptions } from './use-preset-options.ts';

/** An option of the selected preset that is true unless it is set to false. */
defineProps<{
  option: 'once' | 'initial';
  label: string;
  /** Whether the label says what `false` does. */
  isReversed?: boolean;
}>();

const { options, pick } = usePresetOptions();
</script>

<template>
  <q-toggle
    :model-value="options[option] !== false"
    :true-value="!isReversed"
    :false-value="isReversed"
    :label
    size="sm"
    dense
    @update:model-value="pick(option, $event ? undefined : false)"
  />
  <OptionNote :option />
</template>
