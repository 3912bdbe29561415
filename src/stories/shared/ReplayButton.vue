<script setup lang="ts">
import LineIcon from './LineIcon.vue';

const { label = 'Replay' } = defineProps<{ label?: string }>();
</script>

<template>
  <button type="button" class="replay"><LineIcon name="replay" />{{ label }}</button>
</template>

<style scoped>
.replay {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 6px;
  height: 36px;
  padding-inline: 12px 14px;
  border: 0;
  border-radius: 10px;
  background: var(--ui-accent-soft);
  color: var(--ui-accent);
  font: 500 14px / 1 var(--ui-font-body);
  white-space: nowrap;
  cursor: pointer;
}

.replay:hover {
  box-shadow: inset 0 0 0 1px var(--ui-accent);
}
</style>
