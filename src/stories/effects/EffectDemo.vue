<script setup lang="ts">
import { vAnimate, type AnimateOptions } from 'quasar-app-extension-animate';
import RestingPlace from '../shared/RestingPlace.vue';
import SampleCard from '../shared/SampleCard.vue';
import { findEffect } from './all-effects.ts';

defineProps<{ options: AnimateOptions }>();
</script>

<template>
  <RestingPlace class="place">
    <div><SampleCard v-animate="options" /></div>
    <SampleCard v-if="findEffect(options.effect)?.pose?.collapse" class="spacer" />
  </RestingPlace>
</template>

<style scoped>
.place {
  display: grid;
}

.place > * {
  grid-area: 1 / 1;
}

/* Keeps the outline at its size while the card collapses. */
.spacer {
  visibility: hidden;
}
</style>
