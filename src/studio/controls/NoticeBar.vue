<script setup lang="ts">
defineProps<{ icon: string; isProblem?: boolean }>();
</script>

<template>
  <div class="notice studio-row" :class="{ problem: isProblem }">
    <q-icon :name="icon" size="18px" />
    <p :role="isProblem ? 'alert' : 'status'"><slot /></p>
    <div class="studio-row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.notice {
  --tone: var(--ui-accent);

  flex-wrap: wrap;
  min-height: 44px;
  padding: 4px 16px;
  border-bottom: 1px solid var(--ui-line);
  background: color-mix(in srgb, var(--tone) 9%, var(--ui-surface));
  color: var(--tone);
}

.problem {
  --tone: var(--ui-warm);
}

p {
  flex: 1 1 260px;
  margin: 4px 0;
  color: var(--ui-text);
  overflow-wrap: anywhere;
}
</style>
