<script setup>
import { ref } from 'vue';

defineProps({ kind: String });
const isShown = ref(false);
</script>

<template>
  <button @click="isShown = true">Show the price</button>
  <Transition :name="kind"><p v-if="isShown" class="price">Two pounds</p></Transition>
</template>

<style>
.tokens-enter-active {
  transition: opacity var(--motion-duration-reveal) var(--motion-easing-brand);
}

/* As long as the token `reveal`, but it would not follow a change. */
.own-enter-active {
  transition: opacity 730ms;
}

.tokens-enter-from,
.own-enter-from {
  opacity: 0;
}
</style>
