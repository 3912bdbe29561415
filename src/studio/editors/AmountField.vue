<script setup lang="ts">
import { computed } from 'vue';
import type { PresetValues } from '../../tokens/model/model.ts';
import { useLiveDraft } from '../app/use-live-draft.ts';
import { amountOf, sliderRanges, type MeasuredKind } from './amounts.ts';
import ChoiceField from './ChoiceField.vue';
import { tokenChoices } from './choices.ts';
import OptionNote from './OptionNote.vue';
import SliderField from './SliderField.vue';
import TokenNote from './TokenNote.vue';

/** An option that takes a token or a number. */
const { kind, value, fallback } = defineProps<{
  label: string;
  option: keyof PresetValues;
  kind: MeasuredKind;
  value?: string | number;
  /** What it means to choose nothing, and the value that then applies. */
  unset: string;
  fallback?: string | number;
}>();

defineEmits<{ pick: [token: string | number | undefined]; tune: [amount: number | undefined] }>();

const { effectiveModel: model } = useLiveDraft();
const choices = computed(() => tokenChoices(model.value, kind));
</script>

<template>
  <SliderField
    :model-value="amountOf(model, kind, value ?? fallback)"
    :label="label"
    :unit="kind === 'distance' ? 'px' : 'ms'"
    :range="sliderRanges[kind]"
    @update:model-value="$emit('tune', $event)"
  >
    <ChoiceField
      :model-value="value"
      :label="`${label} token`"
      :choices="choices"
      :unset="unset"
      @update:model-value="$emit('pick', $event)"
    />
  </SliderField>
  <OptionNote :option="option" />
  <TokenNote :token="{ kind, name: `${value ?? fallback}` }" />
</template>
