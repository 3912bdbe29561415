<script setup lang="ts">
import { useAnimate } from 'quasar-app-extension-animate';

const { preset = 'heading' } = defineProps<{ preset?: string }>();

useAnimate();

const article = `
  <h2 data-animate="${preset}" class="text-h4 text-weight-bold">Written somewhere else</h2>
  <p data-animate="text">No directive can reach this markup, so an attribute names the preset.</p>`;
</script>

<template>
  <!-- eslint-disable-next-line vue/no-v-html -->
  <article class="text-center" v-html="article" />
</template>
