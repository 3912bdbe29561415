<script setup lang="ts">
import '@quasar/extras/material-icons/material-icons.css';

import { vAnimateGroup } from 'quasar-app-extension-animate';
import InlineCode from '../../ui/InlineCode.vue';

defineProps<{ promises: { icon: string; title: string; text: string }[] }>();
</script>

<template>
  <ul v-animate-group="'card'" class="ui-grid ui-bare-list" style="--min: 340px">
    <li v-for="{ icon, title, text } in promises" :key="title" class="ui-card">
      <i class="material-icons" aria-hidden="true">{{ icon }}</i>
      <div class="ui-stack" style="--gap: 6px">
        <h3 class="ui-subheading">{{ title }}</h3>
        <p class="ui-text"><InlineCode :text /></p>
      </div>
    </li>
  </ul>
</template>

<style scoped>
li {
  display: flex;
  align-items: start;
  gap: 16px;
  padding: 22px;
}

.material-icons {
  box-sizing: content-box;
  width: 22px;
  overflow: hidden;
  font-size: 22px;
  flex: none;
  padding: 11px;
  border-radius: 12px;
  background: var(--ui-accent-soft);
  color: var(--ui-accent);
}
</style>
