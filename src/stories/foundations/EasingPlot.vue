<script setup lang="ts">
import { vAnimate } from 'quasar-app-extension-animate';
import { computed } from 'vue';
import { easingPath } from '../shared/easing-curve.ts';
import type { TokenView } from './token-views.ts';

const { token } = defineProps<{ token: TokenView }>();

const width = 168;
const height = 116;
const curve = computed(() => easingPath(token.css, width, height));

const timing = computed(() => ({
  duration: token.settleTime ?? '1s',
  easing: token.name,
  anchor: '.plot',
  threshold: 'half' as const,
}));
</script>

<template>
  <span class="plot" dir="ltr" :style="{ '--width': `${width}px`, '--height': `${height}px` }">
    <span class="graph">
      <svg :width="width" :height="height" aria-hidden="true">
        <path class="axes" :d="`M0,0 V${height} H${width}`" />
        <path class="axes target" :d="`M0,0 H${width}`" />
        <path class="curve" :d="curve" />
      </svg>
      <span v-animate="{ ...timing, effect: 'time', easing: 'linear' }" class="cursor">
        <i v-animate="{ ...timing, effect: 'progress' }" class="dot" />
      </span>
    </span>
    <span class="track"><i v-animate="{ ...timing, effect: 'progress' }" class="sample" /></span>
  </span>
</template>

<style scoped>
.plot {
  display: flex;
  justify-content: center;
  gap: 40px;
  padding-block: 44px 36px;
}

.graph,
.track {
  position: relative;
  height: var(--height);
}

svg {
  overflow: visible;
  fill: none;
  stroke-linecap: round;
  stroke-linejoin: round;
}

.axes {
  stroke: var(--ui-muted);
  opacity: 0.5;
}

.target {
  stroke-dasharray: 2 5;
}

.curve {
  stroke: var(--ui-accent);
  stroke-width: 3;
}

.track {
  width: 2px;
  margin-right: 14px;
  background: var(--ui-line);
}

.cursor,
i {
  position: absolute;
  top: 0;
  right: 0;
}

.dot {
  width: 12px;
  height: 12px;
  margin: -6px;
  border-radius: 50%;
  background: #ff7a59;
}

.sample {
  width: 30px;
  height: 30px;
  margin: -15px -14px;
  border-radius: 9px;
  background: var(--ui-gradient);
}

.time {
  animation-name: time;
}

.progress {
  animation-name: progress;
}

@keyframes time {
  from {
    translate: calc(var(--width) * -1);
  }
}

@keyframes progress {
  from {
    translate: 0 var(--height);
  }
}
</style>
