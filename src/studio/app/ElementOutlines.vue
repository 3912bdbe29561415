<script setup lang="ts">
import { computed, ref, watch, type CSSProperties } from 'vue';
import type { AnimatedElement } from '../../core/inspect.ts';
import { listenOn, page, readings } from './connection.ts';
import { isInView } from './usage.ts';

const MOST_DRAWN = 200;

/** Drawn over the frame, so that nothing is added to the app. */
const { elements, hovered, scale } = defineProps<{
  elements: Element[];
  hovered?: AnimatedElement;
  scale: number;
}>();

const scrolls = ref(0);
watch(
  page,
  (next, _, onCleanup) => next && onCleanup(listenOn(next, ['scroll'], () => scrolls.value++)),
);

function boxOf(el: Element): CSSProperties {
  const { left, top, width, height } = el.getBoundingClientRect();
  const inPx = (length: number): string => `${Math.round(length * scale)}px`;
  return { left: inPx(left), top: inPx(top), width: inPx(width), height: inPx(height) };
}

const boxes = computed(() => {
  // The page may have moved.
  void (scrolls.value + readings.value);
  return {
    affected: elements.filter(isInView).slice(0, MOST_DRAWN).map(boxOf),
    hovered: hovered && boxOf(hovered.el),
  };
});
</script>

<template>
  <div class="outlines" aria-hidden="true">
    <i v-for="(box, index) in boxes.affected" :key="index" :style="box" data-testid="outline" />
    <i v-if="hovered" class="hovered" :style="boxes.hovered">
      <b>{{ hovered.preset ?? 'No preset' }}</b>
    </i>
  </div>
</template>

<style scoped>
/* One colour in both schemes, since it lies on the app's colours and not on ours. */
.outlines {
  position: absolute;
  inset: 0;
  overflow: hidden;
  color: #6a4bff;
  pointer-events: none;
}

i {
  position: absolute;
  border-radius: 4px;
  outline: 1.5px dashed;
  outline-offset: 2px;
}

.hovered {
  background: rgb(106 75 255 / 14%);
  outline: 2px solid;
}

b {
  position: absolute;
  padding: 1px 7px;
  border-radius: 4px 0;
  background: #6a4bff;
  color: white;
  font: 500 11px / 18px var(--ui-font-code);
  white-space: nowrap;
}
</style>
