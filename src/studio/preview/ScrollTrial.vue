<script setup lang="ts">
import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import type { Content } from './content.ts';
import SampleScene from './SampleScene.vue';

/** The scene on a page of its own, for what only scrolling shows: the threshold and the exit. */
defineProps<{ content: Content; options: AnimateGroupOptions }>();
</script>

<template>
  <div class="scroll-trial" tabindex="0" role="group" aria-label="A page to scroll">
    <p class="runway studio-hint">Scroll down <q-icon name="south" /></p>
    <SampleScene :content="content" :options="options" aria-hidden="true" />
    <p class="runway studio-hint">Scroll back up <q-icon name="north" /></p>
  </div>
</template>

<style scoped>
.scroll-trial {
  position: absolute;
  inset: 0;
  display: grid;
  grid-template-columns: 26em;
  grid-auto-rows: max-content;
  justify-content: center;
  overflow: hidden auto;
  overscroll-behavior: contain;
  border-radius: inherit;
  outline-offset: -2px;
  scrollbar-width: thin;
}

.runway {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: 104cqh;
}
</style>
