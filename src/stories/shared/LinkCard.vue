<script setup lang="ts">
import StoryLink from './StoryLink.vue';

defineProps<{ to: string; title: string; text: string }>();
</script>

<template>
  <StoryLink :to class="link-card ui-card">
    <span class="ui-subheading">{{ title }}</span>
    <span class="ui-text">{{ text }}</span>
  </StoryLink>
</template>

<style scoped>
.link-card {
  display: grid;
  align-content: start;
  gap: 6px;
  padding: 20px 22px;
  color: inherit;
  text-decoration: none;
}

.link-card:hover {
  border-color: var(--ui-accent);
}
</style>
