<script setup lang="ts">
import SampleCard from '../shared/SampleCard.vue';

defineProps<{ title: string; seed: number }>();
</script>

<template>
  <article class="ui-page ui-stack">
    <h2 class="ui-heading">{{ title }}</h2>
    <div class="ui-grid" style="--min: 200px">
      <SampleCard v-for="index in 6" :key="index" :seed="seed + index * 5" />
    </div>
  </article>
</template>
