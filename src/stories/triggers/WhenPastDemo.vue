<script setup lang="ts">
import { useAnimate, type Amount } from 'quasar-app-extension-animate';
import { toShare } from '../../core/view/amount.ts';
import RestingPlace from '../shared/RestingPlace.vue';
import SampleCard from '../shared/SampleCard.vue';
import TriggerLine from '../shared/TriggerLine.vue';

defineProps<{ amount: Amount }>();

const { whenPast, animateIn } = useAnimate();
</script>

<template>
  <RestingPlace>
    <SampleCard
      v-intersection.once="whenPast(amount, animateIn('scaleIn', { duration: '400ms' }))"
      data-animate
    />
    <TriggerLine :share="toShare(amount) ?? 0" label="Plays when this line comes into view" />
  </RestingPlace>
</template>
