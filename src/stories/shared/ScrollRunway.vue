<template>
  <div class="lead-in">
    <q-icon name="south" size="22px" />
    Scroll down
  </div>
  <div class="q-px-md"><slot /></div>
  <div class="run-out" />
</template>

<style scoped>
/* Both are taller than the stage, so what lies between can be wholly out of view either way. */
.lead-in,
.run-out {
  height: calc(100cqh + 40px);
}

.lead-in {
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 12px;
  color: var(--ui-muted);
}

.q-icon {
  padding: 12px;
  border-radius: 50%;
  background: var(--ui-accent-soft);
  color: var(--ui-accent);
}
</style>
