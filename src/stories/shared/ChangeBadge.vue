<script setup lang="ts">
/** A badge for a token or a preset that is not as the package has it. */
defineProps<{ change?: 'added' | 'changed' }>();
</script>

<template>
  <span v-if="change" class="change-badge">{{ change }}</span>
</template>

<style scoped>
.change-badge {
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
