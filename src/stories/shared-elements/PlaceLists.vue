<script setup lang="ts">
import { vAnimateList, vAnimateShared } from 'quasar-app-extension-animate';
import { computed, reactive } from 'vue';
import type { FlightOptions } from './flight-options.ts';
import { places } from './places.ts';

defineProps<{ options: FlightOptions }>();

const walked = reactive(new Set(['owl-water']));
const shown = places.slice(0, 5);
const lists = computed(() => ({
  'To walk': shown.filter(({ id }) => !walked.has(id)),
  Walked: shown.filter(({ id }) => walked.has(id)),
}));

function move(id: string): void {
  if (!walked.delete(id)) walked.add(id);
}
</script>

<template>
  <div class="place-lists">
    <section v-for="(rows, title) in lists" :key="title" :aria-label="title">
      <h2>{{ title }}</h2>
      <div v-animate-list class="rows">
        <button
          v-for="{ id, name, picture } in rows"
          :key="id"
          v-animate-shared="{ id: `row-${id}`, ...options }"
          type="button"
          @click="move(id)"
        >
          <img :src="picture" alt="" />{{ name }}
        </button>
      </div>
    </section>
  </div>
</template>

<style scoped>
.place-lists {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: clamp(12px, 5cqw, 48px);
  max-width: 640px;
  margin: auto;
  padding: 24px 12px;
}

h2 {
  margin: 0 4px 12px;
  color: var(--ui-muted);
  font: 600 14px / 1.3 var(--ui-font-body);
  letter-spacing: 0;
}

.rows {
  display: grid;
  align-content: start;
  gap: 8px;
}

button {
  display: flex;
  align-items: center;
  gap: 12px;
  padding: 8px;
  border: 0;
  border-radius: 14px;
  background: var(--ui-surface);
  box-shadow: 0 1px 3px rgb(0 0 0 / 14%);
  color: var(--ui-text);
  font: 600 15px / 1.2 var(--ui-font-display);
  text-align: start;
  cursor: pointer;
}

img {
  width: 48px;
  height: 48px;
  border-radius: 8px;
  object-fit: cover;
}
</style>
