<script setup lang="ts">
import InlineCode from '../../ui/InlineCode.vue';

defineProps<{ eyebrow: string; title: string; lead: string }>();
</script>

<template>
  <main class="ui-page ui-stack manual-text" style="--gap: clamp(36px, 5vw, 56px)">
    <header class="ui-stack" style="--gap: 14px">
      <p class="ui-eyebrow">{{ eyebrow }}</p>
      <h1 class="ui-title">{{ title }}</h1>
      <p class="ui-lead"><InlineCode :text="lead" /></p>
    </header>
    <slot />
  </main>
</template>
