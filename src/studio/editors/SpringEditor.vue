<script setup lang="ts">
import { computed } from 'vue';
import type { Spring } from '../../tokens/model/model.ts';
import { sampleSpring } from '../../tokens/easing/spring.ts';
import { springLimits } from '../../tokens/model/token-rules.ts';
import { inMs } from '../controls/wording.ts';
import CurvePlot from './CurvePlot.vue';
import { rangeFor, toPlot } from './plot.ts';
import SliderField from './SliderField.vue';

const model = defineModel<Spring>({ required: true });

const sampled = computed(() => sampleSpring(model.value));
const peak = computed(() => Math.max(...sampled.value.points.map(([, progress]) => progress)));
const range = computed(() => rangeFor([peak.value]));

/** Stiffness only stretches a spring in time, so the time axis must stand still to show it. */
const span = computed(() => Math.ceil(sampled.value.settle / 1000) * 1000);
const curve = computed(() => {
  const share = sampled.value.settle / span.value;
  const points = sampled.value.points.map(([time, progress]) =>
    toPlot([time * share, progress], range.value),
  );
  return `M${points.join(' L')} L${toPlot([1, 1], range.value)}`;
});
</script>

<template>
  <CurvePlot :curve="curve" :range="range">
    <span class="span studio-detail">{{ span / 1000 }} s</span>
  </CurvePlot>
  <SliderField
    :model-value="model.dampingRatio"
    label="Damping"
    :range="{ min: 0.1, max: 1.5, step: 0.01 }"
    :limits="springLimits.dampingRatio"
    @update:model-value="model = { ...model, dampingRatio: $event! }"
  />
  <SliderField
    :model-value="model.stiffness"
    label="Stiffness"
    :range="{ min: 20, max: 1200, step: 10 }"
    :limits="springLimits.stiffness"
    @update:model-value="model = { ...model, stiffness: $event! }"
  />
  <p class="studio-hint">
    Comes to rest in {{ inMs(sampled.settle) }}, and overshoots by
    {{ Math.round((peak - 1) * 100) }}%.
  </p>
</template>

<style scoped>
.span {
  position: absolute;
  right: 22px;
  bottom: 14px;
}
</style>
