<script setup lang="ts">
import { vAnimateGroup, type AnimateGroupOptions } from 'quasar-app-extension-animate';
import SampleCard from '../shared/SampleCard.vue';

defineProps<{ options: AnimateGroupOptions }>();
</script>

<template>
  <div v-animate-group="options" class="ui-page ui-grid" style="--min: 240px">
    <SampleCard v-for="seed in 24" :key="seed" :seed />
  </div>
</template>
