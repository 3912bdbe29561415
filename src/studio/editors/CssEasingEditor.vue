<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { cssEasingPoints, toCssEasing } from '../../tokens/easing/css-easing.ts';
import type { CssEasing } from '../../tokens/model/model.ts';
import { checkValue } from '../../tokens/model/token-rules.ts';
import CurvePlot from './CurvePlot.vue';
import { rangeFor, toPlot } from './plot.ts';

const model = defineModel<CssEasing>({ required: true });

/** What is being typed. Only a whole easing reaches the model. */
const typed = ref<string>();
const problem = computed(() =>
  typed.value === undefined || toCssEasing(typed.value)
    ? undefined
    : checkValue('easing', typed.value),
);

const points = computed(() => cssEasingPoints(model.value));
const range = computed(() => rangeFor(points.value.map(([, progress]) => progress)));
const curve = computed(
  () => `M${points.value.map((point) => toPlot(point, range.value)).join(' L')}`,
);

function onInput(text: string | number | null): void {
  typed.value = `${text ?? ''}`;
  model.value = toCssEasing(typed.value) ?? model.value;
}

watch(model, (value) => {
  if (value !== toCssEasing(typed.value ?? '')) typed.value = undefined;
});
</script>

<template>
  <CurvePlot :curve="curve" :range="range" />
  <q-input
    :model-value="typed ?? model"
    aria-label="Easing as CSS"
    :aria-invalid="!!problem"
    spellcheck="false"
    dir="ltr"
    outlined
    dense
    @update:model-value="onInput"
    @blur="typed = undefined"
  />
  <p v-if="problem" class="studio-error" role="alert">{{ problem }}</p>
  <p v-else class="studio-hint">Write <code>steps(…)</code> or <code>linear(…)</code>.</p>
</template>

<style scoped>
.q-field :deep(input) {
  font: 12.5px var(--ui-font-code);
}
</style>
