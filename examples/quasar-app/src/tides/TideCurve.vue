<script setup lang="ts">
import { computed } from 'vue';

const { highWater, range } = defineProps<{ highWater: number; range: number }>();

const HOURS_BETWEEN_TIDES = 12.4;

// The chart is 240 by 70: ten units an hour, and five a metre either side of the middle.
const heightAt = (hour: number): number =>
  38 - 5 * range * Math.cos((2 * Math.PI * (hour - highWater)) / HOURS_BETWEEN_TIDES);

const line = computed(() =>
  Array.from({ length: 121 }, (_, step) => `${step * 2},${heightAt(step / 5).toFixed(2)}`).join(
    ' ',
  ),
);
</script>

<template>
  <svg class="tide-curve" viewBox="0 0 240 70" aria-hidden="true">
    <polygon :points="`0,70 ${line} 240,70`" fill="currentColor" opacity="0.16" />
    <polyline :points="line" fill="none" stroke="currentColor" stroke-width="1" />
    <circle :cx="highWater * 10" :cy="heightAt(highWater)" r="3.2" />
  </svg>
</template>

<style scoped lang="scss">
.tide-curve {
  display: block;
  width: 100%;

  circle {
    fill: $sun;
  }
}
</style>
