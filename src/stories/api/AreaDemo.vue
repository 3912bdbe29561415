<script setup lang="ts">
import { AnimateArea, vAnimate } from 'quasar-app-extension-animate';
import SampleCard from '../shared/SampleCard.vue';

defineProps<{ options: { offset?: number } }>();
</script>

<template>
  <div class="frame ui-card" :style="{ '--offset': `${options.offset ?? 0}px` }">
    <AnimateArea v-bind="options" class="area" tabindex="0">
      <SampleCard v-for="seed in 12" :key="seed" v-animate="'scaleIn'" :seed />
    </AnimateArea>
  </div>
</template>

<style scoped>
.frame {
  position: relative;
  width: min(100%, 420px);
  height: min(100cqh, 460px);
  overflow: hidden;
}

/* The band that the offset takes off the view. */
.frame::after {
  position: absolute;
  inset: auto 0 0;
  height: var(--offset);
  border-top: 2px dashed var(--ui-warm);
  background: color-mix(in srgb, var(--ui-warm) 10%, transparent);
  content: '';
  pointer-events: none;
}

.area {
  display: grid;
  grid-template-columns: 1fr 1fr;
  grid-auto-rows: max-content;
  gap: 16px;
  height: 100%;
  padding: 16px;
  overflow-y: auto;
}
</style>
