<script setup lang="ts">
import { computed, type CSSProperties } from 'vue';
import type { Pose } from '../../tokens/model/model.ts';
import DragHandle from '../controls/DragHandle.vue';
import NumberField from '../editors/NumberField.vue';
import { CARD } from './pad-geometry.ts';
import { limits, originOf, roundWithin, snap, toOrigin, type Pair } from './pose-numbers.ts';

/** The point that the element scales and turns about. */
const { pose } = defineProps<{ pose: Pose }>();
const emit = defineEmits<{ tune: [change: Pose] }>();

const STOPS = [0, 50, 100];
const SIZE: Pair = [84, 54];

const percents = computed(() => originOf(pose, CARD).map(Math.round) as Pair);
const placeOf = (point: number[]): CSSProperties => {
  const [left, top] = point.map((percent) => `${roundWithin(percent, limits.percent)}%`);
  return { left, top };
};

function moveTo(point: number[]): void {
  const origin = toOrigin(point.map((percent) => roundWithin(percent, limits.percent)) as Pair);
  emit('tune', { origin });
}

const dragTo = (point: Pair): void =>
  moveTo(point.map((px, axis) => snap((px / SIZE[axis]!) * 100, STOPS, 9)));
</script>

<template>
  <div class="origin-field">
    <span>Origin</span>
    <div class="box" :style="{ width: `${SIZE[0]}px`, height: `${SIZE[1]}px` }" dir="ltr">
      <template v-for="y in STOPS" :key="y">
        <i
          v-for="x in STOPS"
          :key="x"
          :style="placeOf([x, y])"
          @pointerdown.left="moveTo([x, y])"
        />
      </template>
      <DragHandle
        :style="placeOf(percents)"
        aria-label="Origin handle"
        :aria-valuenow="percents[0]"
        :aria-valuetext="pose.origin ?? 'center'"
        @drag="dragTo"
        @nudge="moveTo([percents[0] + $event[0] * 5, percents[1] - $event[1] * 5])"
      />
    </div>
    <NumberField
      v-for="(label, axis) in ['Origin from the left in %', 'Origin from the top in %']"
      :key="label"
      :model-value="percents[axis]"
      v-bind="limits.percent"
      :label
      unit="%"
      @update:model-value="moveTo(percents.with(axis, $event!))"
    />
  </div>
</template>

<style scoped>
.origin-field {
  display: grid;
  grid-template-columns: 68px minmax(0, 1fr) 80px;
  align-items: center;
  gap: 6px 8px;
}

.origin-field > :is(span, .box) {
  grid-row: span 2;
}

.box {
  position: relative;
  justify-self: center;
  border-radius: 4px;
  background: var(--ui-page);
  box-shadow: 0 0 0 1px var(--ui-line);
}

.box > i {
  position: absolute;
  width: 24px;
  height: 24px;
  translate: -50% -50%;
  background: radial-gradient(circle, var(--ui-muted) 2px, transparent 2.75px);
  cursor: pointer;
}
</style>
