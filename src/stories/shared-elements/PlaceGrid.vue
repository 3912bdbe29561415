<script setup lang="ts">
import type { FlightOptions } from './flight-options.ts';
import PlaceCard from './PlaceCard.vue';
import { places, type Place } from './places.ts';

defineProps<{ options: FlightOptions }>();
defineEmits<{ open: [place: Place] }>();
</script>

<template>
  <div class="place-grid">
    <PlaceCard
      v-for="place in places"
      :key="place.id"
      :place
      :options
      @click="$emit('open', place)"
    />
  </div>
</template>

<style scoped>
.place-grid {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(max(140px, 28%), 1fr));
  align-content: safe center;
  gap: clamp(12px, 2cqw, 20px);
  max-width: 900px;
  min-height: 100cqh;
  margin: auto;
  padding: clamp(12px, 3cqw, 24px);
}
</style>
