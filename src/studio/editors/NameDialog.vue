<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { effectClasses } from '../../tokens/effects/effect-names.ts';
import type { EntryKind } from '../draft/changes.ts';
import { checkNewName } from '../draft/edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import StudioDialog from '../controls/StudioDialog.vue';

const { kind, suggestion } = defineProps<{
  title: string;
  action: string;
  kind: EntryKind;
  suggestion: string;
}>();
const emit = defineEmits<{ named: [name: string] }>();
const isOpen = defineModel<boolean>({ required: true });

const { model } = useDraft();
const typed = ref('');
const isTouched = ref(false);
/** Enter counts as it comes up. Else its release would go to the button that opened the dialog. */
const isConfirming = ref(false);
const name = computed(() => typed.value.trim().normalize('NFC'));
const problem = computed(() => checkNewName(model.value, { kind, name: name.value }));

const hint = computed(() => {
  if (kind !== 'effect' || !name.value) {
    return 'Letters, digits, - and _. Templates and styles use this name.';
  }
  return `Presets and templates play it as ${Object.values(effectClasses(name.value)).join(' and ')}.`;
});

watch(
  isOpen,
  () => {
    isTouched.value = isConfirming.value = false;
    if (isOpen.value) typed.value = suggestion;
  },
  { immediate: true },
);

function submit(): void {
  isTouched.value = true;
  if (problem.value) return;
  isOpen.value = false;
  emit('named', name.value);
}
</script>

<template>
  <StudioDialog v-model="isOpen" :title="title" :width="480">
    <slot />
    <q-input
      v-model="typed"
      aria-label="Name"
      :hint
      :error="isTouched && !!problem"
      :error-message="problem"
      no-error-icon
      autofocus
      outlined
      dense
      @focus="($event.target as HTMLInputElement).select?.()"
      @update:model-value="isTouched = true"
      @keydown.enter.prevent="isConfirming = !$event.isComposing"
      @keyup.enter="isConfirming && submit()"
    />
    <template #actions>
      <q-btn flat no-caps label="Cancel" @click="isOpen = false" />
      <q-btn unelevated no-caps color="primary" :label="action" @click="submit" />
    </template>
  </StudioDialog>
</template>

<style scoped>
.q-field :deep(.q-field__bottom) {
  padding-inline: 0;
  font-size: 12px;
  overflow-wrap: anywhere;
}
</style>
