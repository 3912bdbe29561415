<script setup lang="ts">
import { useAnimate } from 'quasar-app-extension-animate';

const { step = 'normal' } = defineProps<{ step?: string }>();
const { whenPastHalf, animateIn, sequence, stagger } = useAnimate();

const reveal = sequence([
  { target: '.rule', run: animateIn('scale-normal', { duration: '600ms' }) },
  { target: 'h2', run: animateIn('glideInStart', { duration: '600ms' }), at: 'with' },
  {
    target: '.steps',
    run: stagger(animateIn('glideInUp', { duration: '400ms' }), { stagger: step }),
  },
]);

const paragraphs = [
  'Leave the village by the lane behind the mill.',
  'Climb through the pines for an hour.',
  'Keep the stream on your left until the tarn.',
  'Follow the cairns to the top.',
  'Come home along the ridge, with the sun behind you.',
];
</script>

<template>
  <section v-intersection.once="whenPastHalf(reveal)">
    <div class="rule bg-primary" />
    <h2 data-animate class="text-h4 text-weight-bold q-my-none">The way up</h2>
    <div class="steps">
      <p v-for="text in paragraphs" :key="text" data-animate class="q-my-sm">{{ text }}</p>
    </div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: 4px auto;
  justify-content: center;
  gap: 8px 24px;
}

.rule {
  grid-row: span 2;
  transform: scaleY(0);
  transform-origin: top;
}

/* A class that holds an end state stays on its element. */
.scale-normal {
  transform: scale(1);
  transition-property: transform;
}
</style>
