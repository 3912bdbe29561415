<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import ArtWork from '../../ui/ArtWork.vue';
import type { ListedEffect } from './all-effects.ts';
import { sampleFrames, type Frame } from './sample-frames.ts';
import { useHasComeNear } from './use-has-come-near.ts';

/** An effect at a glance: where it passes, and below that how it looks from start to end. */
const { effect } = defineProps<{ effect: ListedEffect; seed: number }>();

// Sampling every effect at once would hold up the gallery's first paint.
const hasComeNear = useHasComeNear(useTemplateRef('root'));
const probe = useTemplateRef('probe');
const frames = shallowRef<Frame[]>([]);
watch(probe, (el) => el && (frames.value = sampleFrames(el)));

/** An arrow from where the effect starts to where it ends, if those differ. */
const arrow = computed(() => {
  const [from, to] = [frames.value[0], frames.value.at(-1)];
  if (!from || !to || Math.hypot(to.x - from.x, to.y - from.y) < 12) return undefined;
  return { rotate: `${Math.atan2(to.y - from.y, to.x - from.x)}rad` };
});

// An entrance or an exit is off to one side of its rest, so the picture is moved to center it.
const center = computed(() => {
  const middle = (values: number[]): number =>
    (Math.min(0, ...values) + Math.max(0, ...values)) / 2;
  const [xs, ys] = [frames.value.map(({ x }) => x), frames.value.map(({ y }) => y)];
  return `${-middle(xs)}px ${-middle(ys)}px`;
});
</script>

<template>
  <span ref="root" class="ghost-frames" :class="{ sampled: frames.length > 0 }" aria-hidden="true">
    <span class="trail">
      <span class="place" :class="{ 'in-place': !arrow }" :style="{ translate: center }">
        <i
          v-if="hasComeNear && frames.length === 0"
          ref="probe"
          class="probe"
          :class="effect.name"
        />
        <span
          v-for="({ style, opacity, x, y }, index) in frames"
          :key="index"
          class="ghost"
          :style="{ translate: `${x}px ${y}px`, '--shown': opacity }"
        >
          <i :style />
        </span>
        <slot><ArtWork :seed /></slot>
      </span>
    </span>
    <span class="strip" dir="ltr">
      <span v-for="({ style, opacity, x, y }, index) in frames" :key="index" class="cell">
        <span class="place" :style="{ translate: `${x / 8}px ${y / 8}px`, opacity }">
          <i :style />
        </span>
      </span>
    </span>
    <svg v-if="arrow" class="arrow" :style="arrow" viewBox="0 0 16 16">
      <path d="M2 8h12M9 3l5 5-5 5" />
    </svg>
  </span>
</template>

<style scoped>
.ghost-frames {
  position: relative;
  display: grid;
  grid-template-rows: 132px 30px;
  contain: strict;
  height: 162px;
}

/* What is skipped has no animation: not the probe, nor a tile that focus has just scrolled to. */
.sampled:not(:has([data-animate-state])) {
  content-visibility: auto;
}

.trail,
.cell {
  position: relative;
}

.place {
  position: absolute;
  top: calc(50% - 22px);
  left: calc(50% - 30px);
  width: 60px;
  height: 44px;
}

.place > :deep(*),
i {
  position: absolute;
  inset: 0;
  height: 100%;
  border-radius: 8px;
}

.probe {
  animation-duration: 1s !important;
  animation-timing-function: linear;
  animation-fill-mode: both;
  animation-play-state: paused;
}

/* The outline stays where the effect has faded to nothing, so that its whole path shows. */
.ghost i {
  border: 1px solid var(--ui-accent);
  background: color-mix(in srgb, var(--ui-accent) calc(var(--shown) * 30%), transparent);
  opacity: calc(0.35 + var(--shown) * 0.35);
}

/* An effect that stays in its place would hide behind the picture. */
.in-place .ghost {
  z-index: 1;
}

.in-place .ghost i {
  background: none;
  box-shadow: inset 0 0 0 1px #fff;
  opacity: 0.8;
}

.place:has([data-animate-state]) .ghost {
  z-index: auto;
  opacity: 0.3;
}

.strip {
  display: grid;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  gap: 1px;
  padding-block: 1px;
  background: var(--ui-line);
}

.cell {
  overflow: hidden;
  background: var(--ui-surface);
}

.cell .place {
  scale: 0.28;
}

/* Marked in one corner, so that a flip or a turn shows. */
.cell i {
  background: linear-gradient(#ff7a59 0 0) 0 0 / 50% 50% no-repeat var(--ui-accent);
}

.arrow {
  position: absolute;
  inset-block-end: 38px;
  inset-inline-end: 8px;
  width: 14px;
  fill: none;
  stroke: var(--ui-muted);
  stroke-linecap: round;
  stroke-linejoin: round;
  stroke-width: 1.5;
}
</style>
