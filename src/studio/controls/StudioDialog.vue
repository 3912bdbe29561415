<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import IconButton from './IconButton.vue';

const { width = 560, focusKey } = defineProps<{
  title: string;
  width?: number;
  /** Changes when the content does, which may take the focused button away. */
  focusKey?: string | number;
}>();

const isOpen = defineModel<boolean>({ required: true });

const card = useTemplateRef('card');
watch(
  () => focusKey,
  () => card.value?.focus(),
  { flush: 'post' },
);
</script>

<template>
  <q-dialog v-model="isOpen" :aria-label="title" :transition-duration="150">
    <div ref="card" tabindex="-1" class="dialog studio-ui ui-card" :style="{ width: `${width}px` }">
      <div class="studio-row justify-between">
        <h2 class="ui-subheading">{{ title }}</h2>
        <IconButton icon="close" label="Close" @click="isOpen = false" />
      </div>
      <slot />
      <div v-if="$slots.actions" class="actions studio-row wrap justify-end">
        <slot name="actions" />
      </div>
    </div>
  </q-dialog>
</template>

<style scoped>
.q-dialog__inner > .dialog {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 14px;
  max-width: 100%;
  padding: 16px 20px 20px;
  border-radius: var(--ui-radius);
  outline: none;
  font-size: 14px;
}

h2 {
  min-width: 0;
  overflow-wrap: anywhere;
}

@media (width < 480px) {
  .actions > :deep(.q-btn) {
    flex-grow: 1;
  }
}
</style>
