<script setup lang="ts">
import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import { computed } from 'vue';
import InlineCode from '../../ui/InlineCode.vue';
import { findEffect } from '../effects/all-effects.ts';
import { easingPath, progressAt } from '../shared/easing-curve.ts';
import FactList from '../shared/FactList.vue';
import { factsOfFilm } from './film-facts.ts';
import type { Film } from './shoot.ts';

const { name, options, film, isGroup } = defineProps<{
  name: string;
  options: AnimateGroupOptions;
  film?: Film;
  isGroup: boolean;
}>();

const [width, height] = [96, 56];

/** Where the strip is that of one effect. */
const description = computed(() => name === options.effect && findEffect(name)?.description);

const facts = computed(() => ({
  ...factsOfFilm(options, film),
  ...(!isGroup && { Stagger: undefined, From: undefined }),
}));

/** The curve, with a dot for each frame that falls within it. */
const plot = computed(() => {
  if (!film?.run.easing) return undefined;
  const { easing, delay, duration } = film.run;
  const start = (film.exit?.duration ?? 0) + delay;
  const shares = film.frames
    .map(({ time }) => (time - start) / duration)
    .filter((share) => share >= 0 && share <= 1);
  const dots = progressAt(easing, shares).map((progress, index) => ({
    cx: shares[index]! * width,
    cy: (1 - progress) * height,
  }));
  return { path: easingPath(easing, width, height), dots };
});
</script>

<template>
  <header class="film-header manual-text">
    <div class="ui-stack" style="--gap: 10px">
      <h1 class="ui-heading">{{ name }}</h1>
      <p v-if="description" class="ui-text"><InlineCode :text="description" /></p>
      <FactList :facts />
    </div>
    <svg v-if="plot" :width :height aria-hidden="true">
      <path class="axes" :d="`M0,0 V${height} H${width}`" />
      <path class="curve" :d="plot.path" />
      <circle v-for="(dot, index) in plot.dots" :key="index" v-bind="dot" r="3" />
    </svg>
  </header>
</template>

<style scoped>
.film-header {
  display: flex;
  align-items: end;
  justify-content: space-between;
  gap: 24px;
}

svg {
  flex: none;
  margin: 4px;
  overflow: visible;
  fill: none;
}

.axes {
  stroke: var(--ui-line);
}

.curve {
  stroke: var(--ui-accent);
  stroke-width: 2;
}

circle {
  fill: #ff7a59;
}
</style>
