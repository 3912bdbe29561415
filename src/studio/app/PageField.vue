<script setup lang="ts">
import { computed, ref } from 'vue';
import { host } from '../shell/host.ts';
import type { Pages } from './use-pages.ts';

const { pages } = defineProps<{ pages: Pages }>();

const typed = ref('');
const options = computed(() =>
  pages.choices.value.filter(({ label }) =>
    label.toLowerCase().includes(typed.value.toLowerCase()),
  ),
);

/** Quasar filters a moment after the last letter, also after Enter, and that opens its list again. */
const isEntered = ref(false);

function filter(text: string, update: (change: () => void) => void, abort: () => void): void {
  if (isEntered.value) abort();
  else update(() => (typed.value = text === pages.current.value ? '' : text));
}
</script>

<template>
  <div
    @keydown.capture="isEntered = $event.key === 'Enter'"
    @input.capture="isEntered = false"
    @pointerdown.capture="isEntered = false"
  >
    <q-select
      :model-value="pages.current.value"
      :options="options"
      :aria-label="host ? 'Story' : 'Route'"
      :new-value-mode="host ? undefined : 'add'"
      :input-debounce="0"
      :transition-duration="120"
      option-value="url"
      popup-content-class="studio-ui"
      behavior="menu"
      use-input
      fill-input
      hide-selected
      emit-value
      options-dense
      outlined
      dense
      @focus="pages.collect()"
      @filter="filter"
      @update:model-value="pages.go($event)"
    />
  </div>
</template>
