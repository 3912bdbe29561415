<script setup lang="ts">
import { useAnimate } from 'quasar-app-extension-animate';

const { duration = '800ms' } = defineProps<{ src: string; duration?: string }>();
const { whenPastEnd, animateIn } = useAnimate();
</script>

<template>
  <img
    v-intersection.once="whenPastEnd(animateIn('fadeIn', { duration }))"
    data-animate
    :src
    alt="Hills at sunrise"
    width="320"
    height="200"
    class="block q-mx-auto rounded-borders"
  />
</template>
