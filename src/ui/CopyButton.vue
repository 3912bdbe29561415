<script setup lang="ts">
import { useCopy } from './use-copy.ts';

defineProps<{ text: string; label: string }>();

const { outcome, copy } = useCopy();
const icons = { '': 'content_copy', Copied: 'check', 'Could not copy': 'error_outline' };
</script>

<template>
  <span class="copy-button">
    <button type="button" :aria-label="label" :title="label" @click="copy(text)">
      <q-icon :name="icons[outcome]" size="15px" />
    </button>
    <span role="status" :class="{ shown: outcome }">{{ outcome }}</span>
  </span>
</template>

<style scoped>
:where(.copy-button) {
  position: relative;
  flex: none;
}

button {
  display: grid;
  place-items: center;
  width: 32px;
  height: 32px;
  padding: 0;
  border: 0;
  border-radius: 8px;
  background: none;
  color: var(--ui-muted);
  cursor: pointer;
}

button:hover {
  background: var(--ui-accent-soft);
  color: var(--ui-accent);
}

[role='status'] {
  position: absolute;
  inset-inline-end: 100%;
  top: 4px;
  font-size: 12px;
  line-height: 24px;
  white-space: nowrap;
}

.shown {
  padding-inline: 8px;
  border-radius: 6px;
  background: var(--ui-text);
  color: var(--ui-page);
}
</style>
