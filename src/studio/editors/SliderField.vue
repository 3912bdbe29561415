<script setup lang="ts">
import { computed } from 'vue';
import NumberField from './NumberField.vue';

const { range, limits } = defineProps<{
  label: string;
  /** What a screen reader calls it, if that is more than the label. */
  name?: string;
  unit?: string;
  /** What the slider covers, and the value that its bar grows from, if not the least. */
  range: { min: number; max: number; step: number; rest?: number };
  /** What may be typed. */
  limits?: { min: number; max: number };
}>();

const model = defineModel<number | undefined>({ required: true });
const shown = computed(() => Math.min(Math.max(model.value ?? range.min, range.min), range.max));

const bar = computed(() => {
  const { min, max, rest = min } = range;
  const percent = (length: number): string => `${(length / (max - min)) * 100}%`;
  return {
    '--bar-start': percent(Math.min(shown.value, rest) - min),
    '--bar-length': percent(Math.abs(shown.value - rest)),
  };
});
</script>

<template>
  <div class="slider-field">
    <span>{{ label }}</span>
    <slot />
    <q-slider
      :class="{ below: $slots.default }"
      :style="bar"
      :model-value="shown"
      :min="range.min"
      :max="range.max"
      :step="range.step"
      :aria-label="name ?? label"
      thumb-size="16px"
      track-size="3px"
      dense
      @update:model-value="model = $event ?? undefined"
    />
    <NumberField
      v-model="model"
      v-bind="limits"
      :label="`${name ?? label}${unit ? ` in ${unit}` : ''}`"
      :unit="unit"
    />
  </div>
</template>

<style scoped>
.slider-field {
  display: grid;
  grid-template-columns: 68px minmax(0, 1fr) 80px;
  align-items: center;
  gap: 2px 8px;
}

.q-slider {
  width: auto;
  margin-inline: 6px;
}

.q-slider :deep(.q-slider__selection) {
  inset-inline: var(--bar-start) auto !important;
  width: var(--bar-length) !important;
}

.below {
  grid-area: 2 / 2 / auto / -1;
  margin-bottom: -4px;
}
</style>
