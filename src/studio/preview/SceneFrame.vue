<script setup lang="ts">
defineProps<{ caption: string; isDraft?: boolean }>();
</script>

<template>
  <figure :class="{ draft: isDraft }">
    <figcaption class="studio-hint ellipsis">{{ caption }}</figcaption>
    <div class="screen ui-dots">
      <div class="scale"><slot /></div>
    </div>
  </figure>
</template>

<style scoped>
figure {
  display: grid;
  flex: 1;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  gap: 6px;
  min-width: 0;
  margin: 0;
}

figcaption {
  font-weight: 500;
}

.draft figcaption {
  color: var(--ui-accent);
}

.screen {
  overflow: hidden;
  border: 1px solid var(--ui-line);
  border-radius: 14px;
  container-type: size;
}

.scale {
  position: relative;
  height: 100%;
  border-radius: inherit;
  font-size: min(3.4cqw, 4.2cqh, 17px);
}
</style>
