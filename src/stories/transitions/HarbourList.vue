<script setup lang="ts">
import SampleCard from '../shared/SampleCard.vue';
import { places } from './harbour-places.ts';

defineProps<{ title: string; first: number }>();
</script>

<template>
  <article class="ui-page ui-stack">
    <h2 class="ui-heading">{{ title }}</h2>
    <div class="ui-grid" style="--min: 200px">
      <RouterLink
        v-for="({ name, lowWater }, index) in places.slice(first, first + 3)"
        :key="name"
        :to="`/places/${first + index}`"
      >
        <SampleCard :seed="first + index">
          <b>{{ name }}</b>
          <span class="ui-text">Low water at {{ lowWater }}</span>
        </SampleCard>
      </RouterLink>
    </div>
  </article>
</template>

<style scoped>
a {
  border-radius: var(--ui-radius);
  color: inherit;
  text-decoration: none;
}
</style>
