<script setup lang="ts">
import { computed } from 'vue';
import type { FlightOptions } from './flight-options.ts';
import PlaceDetails from './PlaceDetails.vue';
import { places } from './places.ts';

const { id } = defineProps<{ id: string; options: FlightOptions }>();

const place = computed(() => places.find((each) => each.id === id)!);
</script>

<template>
  <div class="place-page">
    <PlaceDetails :place :options close-label="Back" @close="$router.back()" />
  </div>
</template>

<style scoped>
.place-page {
  display: grid;
  align-content: safe center;
  max-width: 720px;
  min-height: 100cqh;
  margin: auto;
  padding: clamp(12px, 3cqw, 24px);
}
</style>
