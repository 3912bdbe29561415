<script setup lang="ts">
import { ref, watchEffect } from 'vue';
import AppPreview from '../app/AppPreview.vue';
import SamplePreview from './SamplePreview.vue';
import { source } from './source.ts';

/** Once loaded, the app stays in its frame, so that it keeps its state. */
const hasApp = ref(false);
watchEffect(() => (hasApp.value ||= source.value === 'app'));
</script>

<template>
  <div class="preview-panel">
    <AppPreview v-if="hasApp" class="pane" :class="{ away: source !== 'app' }" />
    <SamplePreview v-if="source === 'samples'" class="pane" />
  </div>
</template>

<style scoped>
.preview-panel {
  position: relative;
}

.pane {
  position: absolute;
  inset: 0;
  display: flex;
  flex-direction: column;
  gap: 12px;
  padding: 12px 16px 16px;
  overflow: hidden auto;
  scrollbar-width: thin;
}

/* With `display: none`, some browsers would lose its scroll position. */
.away {
  opacity: 0;
  visibility: hidden;
}

/* The stage stays in sight while the editor below it scrolls. */
@media (width < 720px) {
  .preview-panel,
  .pane:not(.away) {
    display: contents;
  }

  .pane > :deep(*) {
    margin: 12px 16px;
  }

  .pane > :deep(.stage) {
    position: sticky;
    z-index: 3;
    top: 8px;
    background-color: var(--ui-page);
    box-shadow: 0 0 0 8px var(--ui-page);
  }
}
</style>
