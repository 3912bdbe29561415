<script setup lang="ts">
import { AnimateText } from 'quasar-app-extension-animate';

defineProps<{ options: object }>();
</script>

<template>
  <AnimateText v-bind="options" class="headline">
    Leave at <em>low tide</em>,<br />
    and <a href="#route" @click.prevent>take the coast path</a> home.
  </AnimateText>
</template>

<style scoped>
.headline {
  width: min(100%, 720px);
  margin: 0;
  font: 650 clamp(30px, 6cqw, 56px) / 1.12 var(--ui-font-display);
  letter-spacing: -0.03em;
}

em {
  color: var(--ui-accent);
  font-style: normal;
}

a {
  color: inherit;
  text-decoration: underline 0.06em var(--ui-accent);
  text-underline-offset: 0.12em;
}
</style>
