<script setup lang="ts">
import { vAnimateGroup } from 'quasar-app-extension-animate';
import { onMounted, ref } from 'vue';

const { preset = 'hero' } = defineProps<{ preset?: string }>();

// Session storage lasts until the tab is closed. A server has none, so read it once mounted.
const KEY = 'intro-played';
const hasPlayed = ref(false);
const remember = (): void => sessionStorage.setItem(KEY, 'yes');
onMounted(() => (hasPlayed.value = sessionStorage.getItem(KEY) !== null));
</script>

<template>
  <section v-animate-group="{ preset, disabled: hasPlayed, onEnd: remember }" class="text-center">
    <h2 class="text-h3 text-weight-bold">Welcome to the coast</h2>
    <p class="text-h6 text-weight-regular">This plays once. After that, it is simply there.</p>
  </section>
</template>
