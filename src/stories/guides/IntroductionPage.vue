<script setup lang="ts">
import { defineAsyncComponent } from 'vue';
import { findFirstScreen } from './first-screen.ts';
import IntroductionHero from './IntroductionHero.vue';

// Below the fold, and most of the page's weight: the headline doesn't wait for it.
const IntroductionTour = defineAsyncComponent(() => import('./IntroductionTour.vue'));

const isTextShown = !!findFirstScreen();
</script>

<template>
  <main class="ui-page ui-stack manual-text introduction">
    <IntroductionHero :is-text-shown />
    <IntroductionTour />
  </main>
</template>

<style scoped>
.introduction {
  --gap: clamp(72px, 11vw, 128px);
}
</style>
