<script setup lang="ts">
import { onMounted, ref } from 'vue';

const { way } = defineProps<{ preset: string; way: 'enter' | 'leave' }>();

const isShown = ref(way === 'leave');
onMounted(() => (isShown.value = !isShown.value));
</script>

<template>
  <Transition :name="`motion-${preset}`">
    <div v-if="isShown" class="subject" style="height: 100%" />
  </Transition>
</template>
