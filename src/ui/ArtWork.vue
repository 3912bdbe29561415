<script setup lang="ts">
import { computed } from 'vue';

/** A picture for demo content. Each `seed` gives other colours and another horizon. */
const { seed = 0 } = defineProps<{ seed?: number }>();

const schemes = [
  { sky: '#ffd9c7', sun: '#ff6f4d', far: '#a58bff', near: '#4a2fd0' },
  { sky: '#d9d2ff', sun: '#ffffff', far: '#7d63f5', near: '#2a1a7a' },
  { sky: '#c9f2e8', sun: '#ffc24b', far: '#3fbfae', near: '#0c5f63' },
  { sky: '#2a1a7a', sun: '#ffd9c7', far: '#b04fe0', near: '#ff7a59' },
  { sky: '#ffe9b8', sun: '#ff7a59', far: '#f2a65a', near: '#8a3a6b' },
] as const;

const colors = computed(() => schemes[seed % schemes.length] ?? schemes[0]);
const shift = computed(() => ((seed * 53) % 120) - 60);
</script>

<template>
  <svg
    class="art-work"
    viewBox="0 0 320 200"
    preserveAspectRatio="xMidYMid slice"
    aria-hidden="true"
  >
    <rect width="320" height="200" :fill="colors.sky" />
    <circle :cx="160 - shift" cy="88" r="38" :fill="colors.sun" />
    <ellipse :cx="90 + shift" cy="232" rx="210" ry="124" :fill="colors.far" />
    <ellipse :cx="290 + shift" cy="262" rx="240" ry="124" :fill="colors.near" />
  </svg>
</template>

<style scoped>
:where(.art-work) {
  display: block;
  width: 100%;
}
</style>
