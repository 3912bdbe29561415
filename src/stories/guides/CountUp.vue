<script setup lang="ts">
import { useMotionTokens } from 'quasar-app-extension-animate';
import { ref, useTemplateRef, watchPostEffect } from 'vue';

const {
  to = 12_480,
  duration = 'slow',
  easing = 'emphasized-decelerate',
} = defineProps<{ to?: number; duration?: string; easing?: string }>();

// Read at the card, so that a scheme around it counts.
const tokens = useMotionTokens(useTemplateRef('card'));
const shown = ref(to);

watchPostEffect((onCleanup) => {
  shown.value = to;
  if (tokens.isReduced.value) return;

  const [time, ease] = [tokens.duration(duration), tokens.ease(easing)];
  const start = performance.now();
  let frame = 0;
  (function count() {
    const elapsed = performance.now() - start;
    shown.value = Math.round(to * (elapsed < time ? ease(elapsed / time) : 1));
    if (elapsed < time) frame = requestAnimationFrame(count);
  })();
  onCleanup(() => cancelAnimationFrame(frame));
});
</script>

<template>
  <q-card ref="card" flat bordered class="count-up q-pa-xl text-center">
    <div class="text-overline">Walked this year</div>
    <!-- A screen reader gets the total, and not each step on the way. -->
    <div role="img" :aria-label="`${to}`" class="number text-h2 text-weight-bold">
      {{ shown.toLocaleString('en') }}
    </div>
    <div class="text-subtitle1">kilometres of coast</div>
  </q-card>
</template>

<style scoped>
.count-up {
  width: min(22rem, 100%);
}

.number {
  font-variant-numeric: tabular-nums;
}
</style>
