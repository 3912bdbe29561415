<script setup lang="ts">
/** Drawn across its positioned parent, this `share` of the way down. */
defineProps<{ share: number; label: string }>();
</script>

<template>
  <div class="trigger-line" :style="{ top: `${share * 100}%` }">
    <span>{{ label }}</span>
  </div>
</template>

<style scoped>
.trigger-line {
  position: absolute;
  inset-inline: -100cqw;
  z-index: 1;
  border-top: 2px dashed var(--ui-warm);
  translate: 0 -2px;
  pointer-events: none;
}

span {
  position: absolute;
  bottom: 6px;
  left: calc(50% + 50cqw - 20px);
  padding: 2px 10px;
  border-radius: 8px;
  background: var(--ui-warm);
  color: var(--ui-page);
  font-size: 12px;
  font-weight: 500;
  white-space: nowrap;
  translate: -100%;
}
</style>
