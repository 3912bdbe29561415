<script setup lang="ts">
import { computed } from 'vue';
import { plot, toPlot, type ProgressRange } from './plot.ts';

const { range } = defineProps<{
  /** The curve, and lines that help to read it, as SVG paths. */
  curve: string;
  guides?: string;
  range: ProgressRange;
}>();

const start = computed(() => toPlot([0, 0], range));
const end = computed(() => toPlot([1, 1], range));
</script>

<template>
  <div class="curve-plot ui-dots" dir="ltr">
    <svg :viewBox="`0 0 ${plot.width} ${plot.height}`" aria-hidden="true">
      <path class="box" :d="`M${start} H${end[0]} V${end[1]} H${start[0]} Z`" />
      <path class="area" :d="`${curve} V${start[1]} Z`" />
      <path class="guides" :d="guides" />
      <path class="curve" :d="curve" data-testid="curve" />
    </svg>
    <slot />
  </div>
</template>

<style scoped>
.curve-plot {
  position: relative;
  border-radius: 12px;
  box-shadow: inset 0 0 0 1px var(--ui-line);
}

svg {
  display: block;
  fill: none;
  stroke-linecap: round;
  stroke-linejoin: round;
}

.box {
  fill: var(--ui-surface);
  stroke: var(--ui-line);
}

.area {
  fill: var(--ui-accent);
  opacity: 0.09;
}

.guides {
  stroke: var(--ui-warm);
  stroke-width: 1.5;
}

.curve {
  stroke: var(--ui-accent);
  stroke-width: 3;
}
</style>
