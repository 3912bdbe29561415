<script setup lang="ts">
import { vAnimateShared } from 'quasar-app-extension-animate';
import type { FlightOptions } from './flight-options.ts';
import type { Place } from './places.ts';

defineProps<{ place: Place; options: FlightOptions }>();
</script>

<template>
  <button
    v-animate-shared="{ id: `card-${place.id}`, ...options }"
    type="button"
    class="place-card"
  >
    <img v-animate-shared="{ id: `picture-${place.id}`, ...options }" :src="place.picture" alt="" />
    <span class="name">{{ place.name }}</span>
    <span class="note">{{ place.when }} · {{ place.facts.Length }}</span>
  </button>
</template>

<style scoped>
.place-card {
  display: grid;
  align-content: start;
  padding: 0 0 14px;
  overflow: hidden;
  border: 0;
  border-radius: 18px;
  background: var(--ui-surface);
  box-shadow: 0 1px 3px rgb(0 0 0 / 14%);
  color: var(--ui-text);
  font: inherit;
  text-align: start;
  cursor: pointer;
  transition: box-shadow var(--motion-duration-shape-change) var(--motion-easing-standard);
}

.place-card:hover {
  box-shadow: 0 8px 20px rgb(0 0 0 / 18%);
}

img {
  width: 100%;
  aspect-ratio: 16 / 10;
  object-fit: cover;
  object-position: 50% 35%;
}

.name {
  margin: 12px 16px 0;
  font: 600 17px / 1.3 var(--ui-font-display);
}

.note {
  margin: 0 16px;
  color: var(--ui-muted);
  font-size: 13px;
}
</style>
