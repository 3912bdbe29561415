<script setup lang="ts">
import { vAnimateGroup, type AnimateGroupOptions } from 'quasar-app-extension-animate';
import ArtWork from '../../ui/ArtWork.vue';
import { playedAtOnce } from '../shared/presets.ts';
import SampleCard from '../shared/SampleCard.vue';

/** Shows a preset on the kind of content that it was made for. */
defineProps<{ options: AnimateGroupOptions }>();

const rows = ['Check the forecast', 'Fill the flask', 'Pack the map', 'Catch the first train'];
</script>

<template>
  <div v-animate-group="playedAtOnce(options)" class="members">
    <template v-if="options.preset === 'hero'">
      <p class="ui-eyebrow">Autumn routes</p>
      <h2 class="ui-title">Find the quiet way up</h2>
      <p class="ui-lead">Walks for people who would rather look at the view.</p>
    </template>
    <h2 v-else-if="options.preset === 'heading'" class="ui-title">All you need on the hill</h2>
    <p v-else-if="options.preset === 'text'" class="ui-lead">
      The path leaves the village behind the mill and climbs through pines for an hour. Above the
      trees it levels out, and the whole valley opens on the left.
    </p>
    <ArtWork v-else-if="options.preset === 'media'" :seed="3" />
    <template v-else-if="options.preset === 'list' || options.preset === 'menu'">
      <div v-for="row in rows" :key="row" class="ui-card list-row">{{ row }}</div>
    </template>
    <SampleCard v-else-if="options.preset === 'dialog' || options.preset === 'page'" />
    <template v-else>
      <SampleCard v-for="seed in 3" :key="seed" :seed="seed" />
    </template>
  </div>
</template>

<style scoped>
.members {
  display: grid;
  gap: 12px;
  width: min(100%, 620px);
}

.members:has(> .sample-card + .sample-card) {
  grid-template-columns: repeat(3, minmax(0, 1fr));
}

.members:has(> .sample-card:only-child) {
  width: min(100%, 280px, 100cqh);
}

.members:has(> .ui-title) {
  justify-items: center;
  text-align: center;
}

.members:has(> .list-row, > .art-work) {
  width: min(100%, 420px, 130cqh);
}

.members > .art-work {
  border-radius: var(--ui-radius);
}

.list-row {
  padding: 8px 16px;
}
</style>
