<script setup lang="ts">
import NumberField from './NumberField.vue';

const { range, limits } = defineProps<{
  label: string;
  /** What a screen reader calls it, if that is more than the label. */
  name?: string;
  unit?: string;
  /** What the slider covers. */
  range: { min: number; max: number; step: number };
  /** What may be typed. */
  limits?: { min: number; max: number };
}>();

const model = defineModel<number | undefined>({ required: true });
</script>

<template>
  <div class="slider-field">
    <span>{{ label }}</span>
    <slot />
    <q-slider
      :class="{ below: $slots.default }"
      :model-value="Math.min(Math.max(model ?? range.min, range.min), range.max)"
      v-bind="range"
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

.below {
  grid-area: 2 / 2 / auto / -1;
  margin-bottom: -4px;
}
</style>
