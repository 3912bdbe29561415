<script setup lang="ts">
export type Point = [x: number, y: number];

/** A point on a plot that the pointer drags and the arrow keys nudge. Its parent places it. */
const emit = defineEmits<{
  grab: [];
  /** Where its middle would be, in px from the parent's top left corner. */
  drag: [at: Point, event: PointerEvent];
  drop: [];
  /** In steps to the right and up: one, or with Shift, ten. */
  nudge: [by: Point];
}>();

const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** How far from its middle the handle was grabbed, so that it doesn't jump to the pointer. */
let grip: Point | undefined;

function grab({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
  const handle = currentTarget as HTMLElement;
  const { left, top, width, height } = handle.getBoundingClientRect();
  handle.setPointerCapture(pointerId);
  grip = [clientX - left - width / 2, clientY - top - height / 2];
  emit('grab');
}

function drag(event: PointerEvent): void {
  if (!grip) return;
  const { left, top } = (event.currentTarget as HTMLElement).parentElement!.getBoundingClientRect();
  emit('drag', [event.clientX - grip[0] - left, event.clientY - grip[1] - top], event);
}

function drop(): void {
  grip = undefined;
  emit('drop');
}

function nudge(event: KeyboardEvent): void {
  const arrow = ARROWS[event.key];
  if (!arrow || event.altKey) return;
  event.preventDefault();
  const steps = event.shiftKey ? 10 : 1;
  emit('nudge', [arrow[0] * steps, arrow[1] * steps]);
}
</script>

<template>
  <div
    class="drag-handle"
    role="slider"
    tabindex="0"
    @pointerdown.left="grab"
    @pointermove="drag"
    @lostpointercapture="drop"
    @keydown="nudge"
  >
    <slot><i class="dot" /></slot>
  </div>
</template>

<style scoped>
.drag-handle {
  position: absolute;
  display: grid;
  translate: -50% -50%;
  cursor: grab;
  touch-action: none;
  user-select: none;
}

.drag-handle:active {
  cursor: grabbing;
}

.drag-handle:has(> .dot) {
  border-radius: 50%;
  outline-offset: -3px;
}

.dot {
  width: 16px;
  height: 16px;
  margin: 7px;
  border: 3px solid var(--ui-warm);
  border-radius: var(--dot-radius, 50%);
  background: var(--ui-surface);
}

.drag-handle:is(:hover, :active) > .dot {
  background: var(--ui-warm);
}
</style>
