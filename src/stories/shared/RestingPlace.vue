<template>
  <div class="resting-place"><slot /></div>
</template>

<style scoped>
/* The outline marks where a subject rests, so that its travel can be judged. */
.resting-place {
  position: relative;
  width: min(260px, 70cqw, 80cqh);
  margin-inline: auto;
  isolation: isolate;
}

.resting-place::before {
  position: absolute;
  inset: 1px;
  z-index: -1;
  border: 1px dashed var(--ui-muted);
  border-radius: var(--ui-radius);
  content: '';
  opacity: 0.45;
}
</style>
