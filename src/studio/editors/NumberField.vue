<script setup lang="ts">
import { computed, ref, useId, watch } from 'vue';

const {
  label,
  min = 0,
  max = 1e6,
} = defineProps<{ label: string; unit?: string; min?: number; max?: number; step?: number }>();

const model = defineModel<number | undefined>({ required: true });
/** What is being typed. Only a number within the limits reaches the model. */
const typed = ref<string>();
const errorId = useId();

const isUsable = (text: string): boolean => text !== '' && +text >= min && +text <= max;
const isWrong = computed(() => !!typed.value && !isUsable(typed.value));

function onInput(text: string | number | null): void {
  typed.value = `${text ?? ''}`;
  if (isUsable(typed.value)) model.value = Number(typed.value);
}

watch(model, (value) => {
  if (value !== Number(typed.value)) typed.value = undefined;
});
</script>

<template>
  <div class="number-field">
    <q-input
      :model-value="typed ?? model"
      type="number"
      placeholder="auto"
      :aria-label="label"
      :aria-invalid="isWrong"
      :aria-describedby="isWrong ? errorId : undefined"
      :suffix="model === undefined && !typed ? undefined : unit"
      :min="min"
      :max="max"
      :step="step ?? 'any'"
      outlined
      dense
      @update:model-value="onInput"
      @blur="typed = undefined"
    />
    <p v-if="isWrong" :id="errorId" class="studio-error" role="alert">
      Use a number from {{ min }} to {{ max.toLocaleString('en') }}.
    </p>
  </div>
</template>

<style scoped>
.number-field {
  position: relative;
  min-width: 0;
}

.number-field :deep(input) {
  font: 12.5px var(--ui-font-code);
  appearance: textfield;
}

.number-field :deep(input::-webkit-inner-spin-button) {
  display: none;
}

p {
  position: absolute;
  z-index: 2;
  top: calc(100% + 4px);
  inset-inline-end: 0;
  width: max-content;
  padding: 4px 8px;
  border: 1px solid currentcolor;
  border-radius: 8px;
  background: var(--ui-surface);
}
</style>
