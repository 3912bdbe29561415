<script setup lang="ts">
import ClosingCall from '../components/ClosingCall.vue';
import CoveGrid from '../components/CoveGrid.vue';
import HeroSection from '../components/HeroSection.vue';
import ReadingTheTide from '../components/ReadingTheTide.vue';
</script>

<template>
  <main>
    <HeroSection />
    <CoveGrid />
    <ReadingTheTide />
    <ClosingCall />
  </main>
</template>
