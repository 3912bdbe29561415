<script setup lang="ts">
import { vAnimateGroup } from 'quasar-app-extension-animate';

const places = ['Pine', 'Heather', 'Granite', 'Willow', 'Amber', 'Fern'];
const routes = ['Ridge', 'Valley', 'Loop'].flatMap((kind) =>
  places.map((place) => `${place} ${kind}`),
);
</script>

<template>
  <div v-animate-group="{ preset: 'card', from: 'diagonal' }" class="cards q-pa-lg">
    <q-card v-for="(route, index) in routes" :key="route" flat bordered>
      <div class="cover" :style="{ '--hue': 250 + index * 22 }" />
      <q-card-section>
        <div class="text-subtitle1 text-weight-bold">{{ route }}</div>
        <div class="text-body2">{{ 4 + index }} km · {{ 120 + index * 35 }} m of climb</div>
      </q-card-section>
    </q-card>
  </div>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
  gap: 20px;
}

.cover {
  height: 140px;
  background:
    radial-gradient(80% 55% at 90% 115%, oklch(45% 0.16 var(--hue)) 99%, transparent),
    radial-gradient(70% 65% at 20% 115%, oklch(70% 0.13 var(--hue)) 99%, transparent),
    radial-gradient(circle at 65% 42%, white 20px, transparent 21px), oklch(90% 0.06 var(--hue));
}
</style>
