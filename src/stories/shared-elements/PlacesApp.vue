<script setup lang="ts">
import { AnimateRouterView } from 'quasar-app-extension-animate';
import type { FlightOptions } from './flight-options.ts';

defineProps<{ options: FlightOptions }>();
</script>

<template>
  <AnimateRouterView v-slot="{ Component, route }" preset="fade-through">
    <component :is="Component" v-if="route.params.id" :options />
    <component :is="Component" v-else :options @open="$router.push(`/places/${$event.id}`)" />
  </AnimateRouterView>
</template>
