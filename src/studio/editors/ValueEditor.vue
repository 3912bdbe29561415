<script setup lang="ts">
import { computed } from 'vue';
import type { Easing, Length, TokenKind, TokenValues } from '../../tokens/model/model.ts';
import { sliderRanges } from './amounts.ts';
import EasingEditor from './EasingEditor.vue';
import SliderField from './SliderField.vue';

/** The value of a token of any kind. */
const { kind } = defineProps<{ kind: TokenKind }>();
const model = defineModel<TokenValues[TokenKind]>({ required: true });

const length = computed(() => model.value as Length);
</script>

<template>
  <EasingEditor
    v-if="kind === 'easing'"
    :model-value="model as Easing"
    @update:model-value="model = $event"
  />
  <SliderField
    v-else-if="kind === 'distance'"
    :model-value="length.value"
    label="Value"
    :unit="length.unit"
    :range="length.unit === 'px' ? sliderRanges.distance : { min: 0, max: 10, step: 0.25 }"
    @update:model-value="model = { ...length, value: $event! }"
  />
  <SliderField
    v-else
    :model-value="model as number"
    label="Value"
    unit="ms"
    :range="sliderRanges[kind]"
    @update:model-value="model = $event!"
  />
</template>
