<script setup lang="ts">
import { vAnimate } from 'quasar-app-extension-animate';

const { delay = 'slower' } = defineProps<{ delay?: string }>();
</script>

<template>
  <div class="column items-center q-gutter-y-md">
    <q-btn outline no-caps label="Focus this, and press Tab" />
    <q-btn v-animate="{ delay }" unelevated no-caps color="primary" label="Shown at once" />
  </div>
</template>
