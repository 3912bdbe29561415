<script setup lang="ts">
import SampleCard from '../shared/SampleCard.vue';

const { load } = defineProps<{ title: string; seed: number; load: () => Promise<void> }>();

await load();
</script>

<template>
  <article class="ui-page ui-stack">
    <h2 class="ui-heading no-outline" tabindex="-1">{{ title }}</h2>
    <div class="ui-grid" style="--min: 200px">
      <SampleCard v-for="index in 3" :key="index" :seed="seed + index * 5" />
    </div>
  </article>
</template>
