<script setup lang="ts">
import ArtWork from '../../ui/ArtWork.vue';

/** Something to animate. With no slot it holds lines in place of text. */
defineProps<{ seed?: number }>();
</script>

<template>
  <div class="sample-card ui-card">
    <ArtWork :seed="seed" />
    <div class="body">
      <slot><i /><i /></slot>
    </div>
  </div>
</template>

<style scoped>
.sample-card {
  overflow: hidden;
  box-shadow: var(--ui-shadow);
}

.body {
  display: grid;
  gap: 8px;
  padding: 14px 16px 16px;
}

i {
  width: 55%;
  height: 8px;
  border-radius: 4px;
  background: var(--ui-muted);
  opacity: 0.55;
}

i + i {
  width: 85%;
  opacity: 0.2;
}
</style>
