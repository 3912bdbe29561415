<script setup lang="ts">
import { vAnimate } from 'quasar-app-extension-animate';
import InlineCode from '../../ui/InlineCode.vue';
import StoryLink from '../shared/StoryLink.vue';

defineProps<{ title: string; text: string; link: string; to: string }>();
</script>

<template>
  <section class="ui-stack" style="--gap: 28px">
    <div class="ui-stack" style="--gap: 14px">
      <h2 v-animate="'heading'" class="ui-title">{{ title }}</h2>
      <p v-animate="'text'" class="ui-lead">
        <InlineCode :text />{{ ' ' }}<StoryLink :to class="ui-link">{{ link }}</StoryLink>
      </p>
    </div>
    <slot />
  </section>
</template>

<style scoped>
.ui-link {
  white-space: nowrap;
}

.ui-title {
  font-size: clamp(30px, 4.6vw, 44px);
}
</style>
