<script setup lang="ts">
import { vAnimate, vAnimateGroup } from 'quasar-app-extension-animate';
import ArtWork from '../../ui/ArtWork.vue';
import { playedAtOnce } from '../shared/presets.ts';

defineProps<{ scheme: string }>();
</script>

<!-- A small page that enters by three presets. -->
<template>
  <div class="scheme-sample ui-dots manual-demo" :data-motion-scheme="scheme" aria-hidden="true">
    <i v-animate="playedAtOnce({ preset: 'heading' })" class="title" />
    <div v-animate-group="playedAtOnce({ preset: 'card' })" class="cards">
      <ArtWork v-for="seed in 3" :key="seed" :seed />
    </div>
    <div v-animate-group="playedAtOnce({ preset: 'list' })" class="rows">
      <i v-for="row in 3" :key="row" />
    </div>
  </div>
</template>

<style scoped>
.scheme-sample {
  display: grid;
  gap: 14px;
  padding: 28px 24px;
  overflow: hidden;
}

i {
  display: block;
  height: 22px;
  border: 1px solid var(--ui-line);
  border-radius: 7px;
  background: var(--ui-surface);
}

.title {
  width: 55%;
  height: 16px;
  border: 0;
  background: var(--ui-gradient);
}

.cards {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 8px;
}

.art-work {
  height: 64px;
  border-radius: 10px;
}

.rows {
  display: grid;
  gap: 6px;
}
</style>
