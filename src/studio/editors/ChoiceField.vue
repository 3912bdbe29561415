<script setup lang="ts">
import { computed } from 'vue';
import type { Choice } from './choices.ts';

const { choices, unset } = defineProps<{
  label: string;
  choices: Choice[];
  /** What it means to choose nothing. */
  unset: string;
}>();

/** A number or a CSS function is a value of the designer's own, set beside the list. */
const model = defineModel<string | number | undefined>({ required: true });

const options = computed(() => [
  { value: '', label: unset },
  ...choices.map((choice) => ({ ...choice, label: choice.value })),
]);
const isCustom = computed(() => typeof model.value === 'number' || !!model.value?.includes('('));
const shown = computed(() => (isCustom.value ? 'Custom' : (model.value ?? unset)));
</script>

<template>
  <q-select
    :model-value="model ?? ''"
    :options="options"
    :display-value="shown"
    :aria-label="label"
    :transition-duration="120"
    popup-content-class="studio-ui"
    behavior="menu"
    emit-value
    options-dense
    outlined
    dense
    @update:model-value="model = $event || undefined"
  >
    <template #option="{ itemProps, opt }">
      <q-item v-bind="itemProps" class="items-center">
        <span class="ellipsis">{{ opt.label }}</span>
        <span class="studio-detail">{{ opt.detail }}</span>
      </q-item>
    </template>
  </q-select>
</template>
