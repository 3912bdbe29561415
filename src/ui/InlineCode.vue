<script setup lang="ts">
/** Shows a sentence from a doc comment or a token, with its `backticks` as code. */
defineProps<{ text: string }>();
</script>

<template>
  <template v-for="(part, index) in text.split('`')" :key="index">
    <code v-if="index % 2" dir="ltr">{{ part }}</code>
    <template v-else>{{ part }}</template>
  </template>
</template>
