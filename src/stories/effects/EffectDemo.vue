<script setup lang="ts">
import { vAnimate, type AnimateOptions } from 'quasar-app-extension-animate';
import RestingPlace from '../shared/RestingPlace.vue';
import SampleCard from '../shared/SampleCard.vue';

defineProps<{ options: AnimateOptions }>();
</script>

<template>
  <RestingPlace><SampleCard v-animate="options" /></RestingPlace>
</template>
