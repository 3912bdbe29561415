<script setup lang="ts">
/** Marks a token or a preset that is not as the package has it. */
defineProps<{ change?: 'added' | 'changed' }>();
</script>

<template>
  <span v-if="change" class="change-mark">{{ change }}</span>
</template>

<style scoped>
.change-mark {
  display: inline-block;
  padding-inline: 7px;
  border-radius: 6px;
  background: var(--ui-warm);
  color: var(--ui-page);
  font: 500 11px / 20px var(--ui-font-code);
  letter-spacing: 0;
  vertical-align: middle;
}
</style>
