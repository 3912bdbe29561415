<script setup lang="ts">
import { useCopy } from './use-copy.ts';

defineProps<{ text: string; label: string }>();

const { outcome, copy } = useCopy();
const icons = {
  '': 'M6 5.5h7.5v8.5H6zM3 11V2.5h7.5',
  Copied: 'M2.5 8.5 6 12l7.5-8',
  'Could not copy': 'M3.5 3.5l9 9m0-9-9 9',
};
</script>

<template>
  <span class="copy-button">
    <button type="button" :aria-label="label" :title="label" @click="copy(text)">
      <svg viewBox="0 0 16 16" aria-hidden="true"><path :d="icons[outcome]" /></svg>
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

svg {
  width: 15px;
  fill: none;
  stroke: currentcolor;
  stroke-width: 1.4;
  stroke-linecap: round;
  stroke-linejoin: round;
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
