<script setup lang="ts">
import animateWhenVisible from 'quasar-app-extension-animate/when-visible';
import { onMounted, onUnmounted } from 'vue';

const { staggerDelay = 100 } = defineProps<{ staggerDelay?: number }>();

// On a page without Vue, the one call is all the script there is.
onMounted(() => {
  const { destroy } = animateWhenVisible({ staggerDelay });
  onUnmounted(destroy);
});
</script>

<template>
  <div class="awv-stagger-container">
    <div v-for="box in 4" :key="box" class="awv-animate awv-stagger" />
  </div>
</template>

<style scoped>
.awv-stagger-container {
  display: flex;
  justify-content: center;
  gap: 12px;
}

.awv-animate {
  width: 72px;
  height: 72px;
  border-radius: 16px;
  background: linear-gradient(135deg, #6a4bff, #ff7a59);
  transition: opacity 600ms;
}

.awv-animate:not(.awv-visible) {
  opacity: 0;
}
</style>
