<script setup lang="ts">
import { computed } from 'vue';
import type { PresetValues, TokenKind } from '../../tokens/model/model.ts';
import { useLiveDraft } from '../app/use-live-draft.ts';
import { amountOf, sliderRanges } from './amounts.ts';
import { tokenChoices, type Choice } from './choices.ts';
import OffTokenNote from './OffTokenNote.vue';
import OptionNote from './OptionNote.vue';
import OptionPicker from './OptionPicker.vue';
import SliderField from './SliderField.vue';
import TokenNote from './TokenNote.vue';
import { usePresetOptions } from './use-preset-options.ts';

/** An option of the selected preset. It takes one of `choices`, or a token or an amount of a `kind`. */
const props = defineProps<{
  option: keyof PresetValues;
  label: string;
  /** What a screen reader calls it, where the label leans on the heading above. */
  name?: string;
  choices?: Choice[];
  kind?: TokenKind;
  /** What it means to choose nothing, and the value that then applies. */
  unset: string;
  fallback?: string | number;
}>();

const { effectiveModel: model } = useLiveDraft();
const { options, tune } = usePresetOptions();

const value = computed(
  () => (options.value[props.option] as string | number | undefined) ?? props.fallback,
);
const picker = computed(() => {
  const { option, label, name = label, kind, choices = [], unset } = props;
  return kind
    ? { option, unset, label: `${name} token`, choices: tokenChoices(model.value, kind) }
    : { option, unset, label: name, choices };
});
</script>

<template>
  <SliderField
    v-if="kind && kind !== 'easing'"
    :model-value="amountOf(model, kind, value)"
    :label
    :name
    :unit="kind === 'distance' ? 'px' : 'ms'"
    :range="sliderRanges[kind]"
    @update:model-value="tune(option, $event)"
  >
    <OptionPicker v-bind="picker" />
  </SliderField>
  <div v-else class="studio-field">
    <span>{{ label }}</span>
    <OptionPicker v-bind="picker" />
  </div>
  <OffTokenNote v-if="kind && kind !== 'easing'" :option :kind />
  <OptionNote :option />
  <TokenNote v-if="kind" :token="{ kind, name: `${value}` }" />
</template>
