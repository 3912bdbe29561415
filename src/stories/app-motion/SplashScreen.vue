<script setup lang="ts">
import { holdAnimations, vAnimateGroup } from 'quasar-app-extension-animate';
import { onUnmounted, ref } from 'vue';

const { preset = 'hero' } = defineProps<{ preset?: string }>();

// Or give it a promise: holdAnimations(loadData())
const release = holdAnimations();
onUnmounted(release);

const isLoading = ref(true);
</script>

<template>
  <section v-animate-group="preset" class="q-pa-xl text-center">
    <h2 class="text-h3 text-weight-bold">The coast, at low tide</h2>
    <p class="text-h6 text-weight-regular">Eleven walks that the sea gives back twice a day.</p>
  </section>

  <Transition name="motion-page" @after-leave="release">
    <div v-if="isLoading" class="absolute-full column flex-center bg-primary text-white">
      <p class="text-h4 text-weight-bold q-mb-lg">Reading the tides…</p>
      <q-btn no-caps outline label="Finish loading" @click="isLoading = false" />
    </div>
  </Transition>
</template>
