<script setup lang="ts">
import { computed, shallowRef, useId, type CSSProperties } from 'vue';
import type { Bezier } from '../../tokens/model/model.ts';
import DragHandle, { type Point } from '../controls/DragHandle.vue';
import CurvePlot from './CurvePlot.vue';
import NumberField from './NumberField.vue';
import { fromPlot, plot, rangeFor, toPlot, type ProgressRange } from './plot.ts';

const X_LIMITS = { min: 0, max: 1 };
const Y_LIMITS = { min: -3, max: 4 };

const model = defineModel<Bezier>({ required: true });
const hintId = useId();

/** The plot keeps its scale during a drag, or it would slide away under the pointer. */
const rangeWhileDragging = shallowRef<ProgressRange>();
const range = computed(
  () => rangeWhileDragging.value ?? rangeFor([model.value[1], model.value[3]]),
);
const handles = computed(() => [model.value.slice(0, 2), model.value.slice(2)] as [Point, Point]);

const paths = computed(() => {
  const points: Point[] = [[0, 0], ...handles.value, [1, 1]];
  const [start, first, second, end] = points.map((point) => toPlot(point, range.value));
  return {
    curve: `M${start} C${first} ${second} ${end}`,
    guides: `M${start} L${first} M${end} L${second}`,
  };
});

function placeOf(handle: Point): CSSProperties {
  const [x, y] = toPlot(handle, range.value);
  const top = Math.min(Math.max(y / plot.height, 0), 1);
  return { left: `${(x / plot.width) * 100}%`, top: `${top * 100}%` };
}

function within(value: number, { min, max }: typeof X_LIMITS): number {
  return Math.round(Math.min(Math.max(value, min), max) * 100) / 100 || 0;
}

function moveHandle(index: number, [x, y]: Point): void {
  const moved = model.value.toSpliced(index * 2, 2, within(x, X_LIMITS), within(y, Y_LIMITS));
  model.value = moved as Bezier;
}

function drag(index: number, [x, y]: Point, { target }: PointerEvent): void {
  const scale = plot.width / (target as Element).parentElement!.clientWidth;
  moveHandle(index, fromPlot([x * scale, y * scale], range.value));
}

function nudge(index: number, [right, up]: Point): void {
  const [x, y] = handles.value[index]!;
  moveHandle(index, [x + right / 100, y + up / 100]);
}
</script>

<template>
  <CurvePlot v-bind="paths" :range="range">
    <DragHandle
      v-for="(handle, index) in handles"
      :key="index"
      :style="placeOf(handle)"
      :aria-label="index === 0 ? 'Start handle' : 'End handle'"
      aria-valuemin="0"
      aria-valuemax="1"
      :aria-valuenow="handle[0]"
      :aria-valuetext="`time ${handle[0]}, progress ${handle[1]}`"
      :aria-describedby="hintId"
      @grab="rangeWhileDragging = range"
      @drag="(at, event) => drag(index, at, event)"
      @drop="rangeWhileDragging = undefined"
      @nudge="nudge(index, $event)"
    />
  </CurvePlot>
  <div class="numbers" dir="ltr">
    <NumberField
      v-for="(label, index) in ['x1', 'y1', 'x2', 'y2']"
      :key="label"
      :model-value="model[index]"
      v-bind="index % 2 ? Y_LIMITS : X_LIMITS"
      :label="label"
      :step="0.01"
      @update:model-value="model = model.with(index, $event!) as Bezier"
    />
  </div>
  <p :id="hintId" class="studio-hint">Drag a handle, or use arrow keys and Shift.</p>
</template>

<style scoped>
.numbers {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 6px;
}

.numbers > :nth-child(-n + 2) :deep(.studio-error) {
  inset-inline: 0 auto;
}
</style>
