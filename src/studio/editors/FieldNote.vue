<template>
  <p class="field-note studio-hint" role="note">
    <q-icon name="code" size="15px" />
    <span><slot /></span>
  </p>
</template>

<style scoped>
.field-note {
  display: flex;
  gap: 6px;
  padding: 6px 8px;
  border-radius: 8px;
  background: color-mix(in srgb, var(--ui-warm) 8%, var(--ui-surface));
  color: var(--ui-text);
}

.q-icon {
  margin-top: 1px;
  color: var(--ui-warm);
}
</style>
