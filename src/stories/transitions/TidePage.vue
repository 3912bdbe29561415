<script setup lang="ts">
import { ref } from 'vue';
import SampleCard from '../shared/SampleCard.vue';

defineProps<{ title: string; seed: number }>();

const note = ref('');
</script>

<template>
  <article class="ui-page ui-stack">
    <h2 class="ui-heading">{{ title }}</h2>
    <q-input v-model="note" label="A note, which stays with keepAlive" outlined dense />
    <div class="ui-grid" style="--min: 200px">
      <SampleCard v-for="index in 6" :key="index" :seed="seed + index * 5" />
    </div>
  </article>
</template>
