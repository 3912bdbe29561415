<script setup lang="ts">
import { ref } from 'vue';
import type { FlightOptions } from './flight-options.ts';
import PlaceDetails from './PlaceDetails.vue';
import PlaceGrid from './PlaceGrid.vue';
import { places, type Place } from './places.ts';

defineProps<{ options: FlightOptions }>();

const place = ref(places[0]!);
const isOpen = ref(false);

function open(chosen: Place): void {
  place.value = chosen;
  isOpen.value = true;
}
</script>

<template>
  <PlaceGrid :options @open="open" />
  <q-dialog v-model="isOpen" :aria-label="place.name">
    <PlaceDetails :place :options close-label="Close" @close="isOpen = false" />
  </q-dialog>
</template>
