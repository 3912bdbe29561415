<script setup lang="ts">
import { computed, ref, watch, type CSSProperties } from 'vue';
import { listenOn, page, readings } from './connection.ts';
import { visiblePartOf } from './ghosts.ts';
import { isInView } from './usage.ts';

const MOST_DRAWN = 200;
/** An outline keeps this far from the frame's edge, in px, so that a drawer's shows all round. */
const EDGE = 5;

/** Drawn over the frame, so that nothing is added to the app. */
const { elements, picked, pointed, scale } = defineProps<{
  elements: Element[];
  picked?: Element;
  /** What a click would pick, and its label. */
  pointed?: Element;
  label: string;
  scale: number;
}>();

const scrolls = ref(0);
watch(
  page,
  (next, _, onCleanup) => next && onCleanup(listenOn(next, ['scroll'], () => scrolls.value++)),
);

function boxOf(el: Element): CSSProperties {
  const { left, top, right, bottom } = visiblePartOf(el).getBoundingClientRect();
  const { innerWidth = 0, innerHeight = 0 } = el.ownerDocument.defaultView ?? {};
  const inside = (place: number, size: number): number =>
    Math.round(Math.min(Math.max(place * scale, EDGE), size * scale - EDGE));
  const [x, y] = [inside(left, innerWidth), inside(top, innerHeight)];
  const [width, height] = [inside(right, innerWidth) - x, inside(bottom, innerHeight) - y];
  return { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` };
}

/** Above the box, or below where there is no room. */
function labelPlace({ top, height }: CSSProperties): CSSProperties {
  const [y, size] = [parseFloat(`${top}`), parseFloat(`${height}`)];
  return { top: `${y > 26 ? y - 26 : size < 120 ? y + size + 6 : 6}px` };
}

const boxes = computed(() => {
  // The page may have moved.
  void (scrolls.value + readings.value);
  return {
    affected: elements.filter(isInView).slice(0, MOST_DRAWN).map(boxOf),
    picked: picked && isInView(picked) && boxOf(picked),
    pointed: pointed && boxOf(pointed),
  };
});
</script>

<template>
  <div class="outlines" aria-hidden="true">
    <i v-for="(box, index) in boxes.affected" :key="index" :style="box" data-testid="outline" />
    <i v-if="boxes.picked" class="picked" :style="boxes.picked" />
    <template v-if="boxes.pointed">
      <i class="pointed" :style="boxes.pointed" />
      <div class="label" :style="labelPlace(boxes.pointed)">
        <span :style="{ flexBasis: boxes.pointed.left }" />
        <b>{{ label }}</b>
      </div>
    </template>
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

.picked {
  outline: 2px solid;
}

.pointed {
  background: rgb(106 75 255 / 14%);
  outline: 2px solid;
}

/* The room before it gives way, so that it stays inside the frame. */
.label {
  position: absolute;
  inset-inline: 0;
  display: flex;
}

b {
  flex: none;
  padding: 1px 7px;
  border-radius: 4px;
  background: #6a4bff;
  color: white;
  font: 500 11.5px / 18px var(--ui-font-body);
  white-space: nowrap;
}
</style>
