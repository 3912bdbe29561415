<script setup lang="ts">
import ArtWork from '../../ui/ArtWork.vue';
import { places } from './harbour-places.ts';

const { id } = defineProps<{ id: string }>();
const { name, lowWater } = places[Number(id)]!;
</script>

<template>
  <article class="ui-page ui-stack">
    <h2 class="ui-heading">{{ name }}</h2>
    <ArtWork :seed="Number(id)" style="height: 220px; border-radius: var(--ui-radius)" />
    <p class="ui-text">Low water is at {{ lowWater }}. The path stays dry for two hours.</p>
  </article>
</template>
