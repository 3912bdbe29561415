<script setup lang="ts">
import { useAnimate, type SequenceStep } from 'quasar-app-extension-animate';

const { at = 'after' } = defineProps<{ at?: SequenceStep['at'] }>();
const { whenPastStart, animateIn, sequence } = useAnimate();

const reveal = sequence([
  { target: '.badge', run: animateIn('scaleIn', { duration: '600ms' }) },
  { target: '.title', run: animateIn('glideInUp', { duration: '600ms' }), at },
  { target: '.facts', run: animateIn('glideInUp', { duration: '600ms' }), at },
]);
</script>

<template>
  <q-card v-intersection.once="whenPastStart(reveal)" flat bordered class="q-pa-xl text-center">
    <q-avatar
      data-animate
      class="badge"
      size="72px"
      color="primary"
      text-color="white"
      icon="flag"
    />
    <h2 data-animate class="title text-h4 text-weight-bold q-my-md">Summit reached</h2>
    <p data-animate class="facts q-mb-none">14 km · 820 m of climb · 5 hours</p>
  </q-card>
</template>
