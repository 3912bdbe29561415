<script setup lang="ts">
import { vAnimateGroup, type AnimateGroupOptions } from 'quasar-app-extension-animate';
import ArtWork from '../../ui/ArtWork.vue';
import { places, type Content } from './content.ts';

/** Something real to animate. Every size is in `em`, so the scene scales with its frame. */
defineProps<{ content: Content; options: AnimateGroupOptions }>();
</script>

<template>
  <div v-if="content === 'hero'" v-animate-group="options" class="hero">
    <p data-member="Eyebrow" class="eyebrow">Autumn routes</p>
    <p data-member="Title" class="title">Take the slow way over the hills</p>
    <p data-member="Lead" class="note">Six walks, each a day long and a train ride away.</p>
    <p data-member="Button" class="button">Find a walk</p>
    <div data-member="Picture" class="picture"><ArtWork :seed="3" /></div>
  </div>

  <div v-else-if="content === 'cards'" v-animate-group="options" class="cards">
    <div
      v-for="({ name, note }, index) in places"
      :key="name"
      :data-member="`Card ${index + 1}`"
      class="card"
    >
      <ArtWork :seed="index" />
      <p class="name">{{ name }}</p>
      <p class="note">{{ note }}</p>
    </div>
  </div>

  <div v-else v-animate-group="options" class="list">
    <div
      v-for="({ name, note }, index) in places"
      :key="name"
      :data-member="`Row ${index + 1}`"
      class="card list-row"
    >
      <ArtWork :seed="index" />
      <p class="name">{{ name }}</p>
      <p class="note">{{ note }}</p>
    </div>
  </div>
</template>

<style scoped>
p {
  margin: 0;
  line-height: 1.35;
}

.name {
  font-weight: 600;
  white-space: nowrap;
}

.note {
  color: var(--ui-muted);
  font-size: 0.86em;
}

.hero {
  display: grid;
  justify-items: center;
  gap: 0.6em;
  text-align: center;
}

.eyebrow {
  color: var(--ui-accent);
  font: 500 0.8em var(--ui-font-code);
  letter-spacing: 0.08em;
  text-transform: uppercase;
}

.title {
  max-width: 10em;
  font: 650 2.2em / 1.05 var(--ui-font-display);
  letter-spacing: -0.03em;
}

.button {
  padding: 0.45em 1.1em;
  border-radius: 0.6em;
  background: var(--ui-accent);
  color: var(--ui-on-accent);
  font-weight: 500;
}

.picture {
  width: 100%;
  margin-top: 0.4em;
}

.picture svg {
  height: clamp(7.5em, 100cqh - 19em, 17em);
  border-radius: 0.9em;
}

.cards,
.list {
  display: grid;
  gap: 0.8em;
}

.cards {
  grid-template-columns: repeat(3, minmax(0, 1fr));
}

.card {
  overflow: hidden;
  border: 1px solid var(--ui-line);
  border-radius: 0.8em;
  background: var(--ui-surface);
  box-shadow: var(--ui-shadow);
}

.cards svg {
  height: clamp(5.6em, 50cqh - 8em, 11em);
  margin-bottom: 0.6em;
}

.cards p {
  padding-inline: 0.7em;
}

.cards .note {
  padding-bottom: 0.8em;
}

.list {
  gap: 0.45em;
}

.list-row {
  display: flex;
  align-items: center;
  gap: 0.8em;
  padding: 0.4em;
  padding-inline-end: 1em;
}

.list-row svg {
  height: clamp(2em, 16cqh - 2.4em, 4em);
  width: auto;
  aspect-ratio: 1.4;
  border-radius: 0.45em;
}

.list-row .note {
  margin-inline-start: auto;
}
</style>
