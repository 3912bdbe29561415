<script setup lang="ts">
import { computed, ref, useId, type CSSProperties } from 'vue';
import type { Pose } from '../../tokens/model/model.ts';
import ArtWork from '../../ui/ArtWork.vue';
import DragHandle from '../controls/DragHandle.vue';
import {
  CARD,
  minus,
  partOf,
  place,
  plus,
  rotationTo,
  scaleCorner,
  scaleTo,
  stalkOf,
  times,
  zoomFor,
  type Placing,
} from './pad-geometry.ts';
import {
  limits,
  originOf,
  pxPer,
  roundWithin,
  scalesOf,
  snap,
  toLength,
  type Offset,
  type Pair,
} from './pose-numbers.ts';

/** The element at rest and away, with frames between. The one that is away has the handles. */
const { pose, offsets } = defineProps<{ pose: Pose; offsets: [x: Offset, y: Offset] }>();
const emit = defineEmits<{ tune: [change: Pose] }>();

const HEIGHT = 208;
/** How far from rest each ghost is. */
const GHOSTS = [0.25, 0.5, 0.75];

const hintId = useId();
const width = ref(290);
const middle = computed<Pair>(() => [width.value / 2, HEIGHT / 2]);
const pxPerUnit = computed(() => offsets.map(({ unit }, axis) => pxPer(unit, CARD[axis]!)));

const placing = computed<Placing>(() => ({
  offset: offsets.map(({ amount }, axis) => amount * pxPerUnit.value[axis]!) as Pair,
  scale: scalesOf(pose),
  rotate: pose.rotate ?? 0,
  origin: originOf(pose, CARD).map((percent, axis) => (CARD[axis]! * (percent - 50)) / 100) as Pair,
}));

/** The pad keeps its zoom during a drag, or it would slide away under the pointer. */
const zoomWhileDragging = ref<number>();
const zoom = computed(
  () => zoomWhileDragging.value ?? zoomFor(placing.value, [width.value, HEIGHT]),
);
const handle = computed(() => ({
  'aria-describedby': hintId,
  onGrab: () => (zoomWhileDragging.value = zoom.value),
  onDrop: () => (zoomWhileDragging.value = undefined),
}));

const toPad = (point: Pair): Pair => plus(middle.value, times(point, zoom.value));
const fromPad = (point: Pair): Pair => times(minus(point, middle.value), 1 / zoom.value);

function at(point: Pair): CSSProperties {
  const [left, top] = toPad(point);
  return { left: `${left}px`, top: `${top}px` };
}

/** A card that is scaled to nothing is still large enough to grab. */
function cardAt(share: number): CSSProperties {
  const part = partOf(placing.value, share);
  const [across, down] = CARD.map((size, axis) =>
    Math.max(size * part.scale[axis]! * zoom.value, 6),
  );
  return {
    ...at(place([0, 0], part)),
    width: `${across}px`,
    height: `${down}px`,
    rotate: `${part.rotate}deg`,
  };
}

const stalk = computed(() => stalkOf(placing.value, zoom.value));
const stalkPath = computed(() => `M${stalk.value.map(toPad).join(' L')}`);

/** An axis that doesn't change keeps its token. */
function moveTo(amounts: number[]): void {
  const change: Pose = {};
  for (const [axis, key] of (['x', 'y'] as const).entries()) {
    const { amount, unit } = offsets[axis]!;
    const next = roundWithin(amounts[axis]!, limits.offset, /^(px|%)$/.test(unit) ? 0 : 1);
    if (next !== amount) change[key] = toLength(next, unit);
  }
  emit('tune', change);
}

function dragOffset(point: Pair, { shiftKey }: PointerEvent): void {
  const [x, y] = minus(fromPad(point), place([0, 0], { ...placing.value, offset: [0, 0] }));
  const straight = Math.abs(x) > Math.abs(y) ? [x, 0] : [0, y];
  moveTo(
    (shiftKey ? straight : [x, y]).map(
      (px, axis) => snap(px, [0], 3 / zoom.value) / pxPerUnit.value[axis]!,
    ),
  );
}

const isEven = computed(() => !Array.isArray(pose.scale));

function scaleBy(factors: number[]): void {
  const [x, y] = factors.map((factor) => roundWithin(factor, limits.scale, 2)) as Pair;
  emit('tune', { scale: isEven.value ? x : [x, y] });
}

function nudgeScale([right, up]: Pair): void {
  const steps = isEven.value ? [right + up, right + up] : [right, up];
  scaleBy(placing.value.scale.map((factor, axis) => factor + steps[axis]! / 100));
}

const rotateTo = (degrees: number): void =>
  emit('tune', { rotate: roundWithin(degrees, limits.rotate) });

function dragRotation(point: Pair, { shiftKey }: PointerEvent): void {
  const degrees = rotationTo(fromPad(point), placing.value, zoom.value);
  rotateTo(shiftKey ? Math.round(degrees / 15) * 15 : snap(degrees, [0], 1.5));
}
</script>

<template>
  <div class="pose-pad ui-dots" :style="{ height: `${HEIGHT}px` }" dir="ltr">
    <q-resize-observer :debounce="0" @resize="width = $event.width || width" />
    <div class="card rest" :style="cardAt(0)"><ArtWork :seed="3" /></div>
    <div v-for="share in GHOSTS" :key="share" class="card ghost" :style="cardAt(share)" />
    <DragHandle
      v-bind="handle"
      class="away"
      :style="cardAt(1)"
      aria-label="Offset handle"
      :aria-valuenow="offsets[1].amount"
      :aria-valuetext="
        offsets.map(({ amount, unit }, axis) => `${'xy'[axis]} ${amount} ${unit}`).join(', ')
      "
      @drag="dragOffset"
      @nudge="moveTo([offsets[0].amount + $event[0], offsets[1].amount - $event[1]])"
    >
      <span :style="{ filter: `blur(${Math.min((pose.blur ?? 0) * zoom, 24)}px)` }" />
    </DragHandle>
    <svg class="stalk" aria-hidden="true"><path :d="stalkPath" /></svg>
    <i class="origin" :style="at(place(placing.origin, placing))" />
    <DragHandle
      v-bind="handle"
      class="scale"
      :style="at(place(scaleCorner(placing), placing))"
      aria-label="Scale handle"
      :aria-valuenow="placing.scale[0]"
      :aria-valuetext="`${pose.scale ?? 1} times`"
      @drag="scaleBy(scaleTo(fromPad($event), placing, isEven))"
      @nudge="nudgeScale"
    />
    <DragHandle
      v-bind="handle"
      :style="at(stalk[1])"
      aria-label="Rotation handle"
      :aria-valuenow="placing.rotate"
      :aria-valuetext="`${placing.rotate} degrees`"
      @drag="dragRotation"
      @nudge="rotateTo(placing.rotate + $event[0] + $event[1])"
    />
    <span v-if="zoom < 1" class="zoom studio-detail">{{ Math.round(zoom * 100) }}%</span>
  </div>
  <p :id="hintId" class="studio-hint">
    Drag the outline, its corner or its stalk, or use arrow keys and Shift.
  </p>
</template>

<style scoped>
.pose-pad {
  position: relative;
  overflow: clip;
  border-radius: 12px;
  box-shadow: inset 0 0 0 1px var(--ui-line);
}

.card {
  position: absolute;
  translate: -50% -50%;
  border-radius: 8px;
}

.rest {
  overflow: hidden;
  box-shadow: var(--ui-shadow);
}

.rest svg {
  width: 100%;
  height: 100%;
}

.ghost {
  border: 1px solid color-mix(in srgb, var(--ui-accent) 45%, transparent);
  background: color-mix(in srgb, var(--ui-surface) 14%, transparent);
}

.away {
  border: 2px solid var(--ui-accent);
  border-radius: 8px;
  outline-offset: 3px;
}

.away span {
  border-radius: 6px;
  background: color-mix(in srgb, var(--ui-accent) 24%, transparent);
}

.scale {
  --dot-radius: 4px;
}

.stalk {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  stroke: var(--ui-warm);
  stroke-width: 1.5;
  pointer-events: none;
}

.origin {
  position: absolute;
  width: 8px;
  height: 8px;
  translate: -50% -50%;
  border-radius: 50%;
  background: var(--ui-accent);
  box-shadow: 0 0 0 2px var(--ui-surface);
  pointer-events: none;
}

.zoom {
  position: absolute;
  inset: auto 10px 6px auto;
}
</style>
