<script setup lang="ts">
import { AnimateText } from 'quasar-app-extension-animate';

const { options, samples = [{}] } = defineProps<{
  options: object;
  /** Several texts, each with attributes of its own. */
  samples?: object[];
}>();
</script>

<template>
  <div class="text-demo ui-stack" :class="{ several: samples.length > 1 }">
    <AnimateText
      v-for="(sample, index) in samples"
      :key="index"
      v-bind="{ ...options, ...sample }"
    />
  </div>
</template>

<style scoped>
.text-demo {
  width: min(100%, 720px);
}

.text-demo > * {
  margin: 0;
  font: 650 clamp(30px, 6cqw, 56px) / 1.12 var(--ui-font-display);
  letter-spacing: -0.03em;
}

.several > * {
  font: 500 clamp(20px, 4cqw, 30px) / 1.4 var(--ui-font-display);
  letter-spacing: normal;
}
</style>
