<script setup lang="ts">
import { vAnimate, type AnimateOptions } from 'quasar-app-extension-animate';
import { onMounted, useTemplateRef } from 'vue';

defineProps<{ options: AnimateOptions }>();

// Starts at its end, and then scrolls up to the subject.
const scroller = useTemplateRef('scroller');
onMounted(() => scroller.value!.scrollTo(0, 1000));
</script>

<template>
  <div
    ref="scroller"
    style="height: 100%; overflow: hidden"
    @scroll.once="scroller!.scrollTo(0, 0)"
  >
    <div v-animate="options" class="subject" style="height: 100%; margin-bottom: 1000px" />
  </div>
</template>
