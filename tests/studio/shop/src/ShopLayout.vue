<script setup>
import { ref } from 'vue';

const isOpen = ref(false);
</script>

<template>
  <main>
    <input aria-label="Note" />
    <button @click="isOpen = !isOpen">Basket</button>
    <Transition name="motion-dialog"><aside v-if="isOpen">The basket is empty.</aside></Transition>
    <RouterView />
  </main>
</template>
