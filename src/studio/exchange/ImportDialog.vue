<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import { listEntries } from '../draft/changes.ts';
import { useDraft } from '../draft/use-draft.ts';
import StudioDialog from '../controls/StudioDialog.vue';
import ImportReview from './ImportReview.vue';
import ProblemList from './ProblemList.vue';
import { useImport } from './use-import.ts';

const { isClean } = useDraft();
const { isOpen, step, start, readFiles, readText } = useImport();

const picker = useTemplateRef('picker');
const pasted = ref('');
const isConnected = ref(false);
watch([isOpen, () => step.value.name === 'choose'], () => (isConnected.value = false));
const hasArrivals = computed(
  () =>
    step.value.name === 'review' &&
    listEntries(step.value.result.model).length + step.value.result.removed.length > 0,
);
const primary = { unelevated: true, noCaps: true, color: 'primary' };

function readPicked(): void {
  const files = [...(picker.value?.files ?? [])];
  if (files.length > 0) readFiles(files);
}
</script>

<template>
  <StudioDialog v-model="isOpen" title="Import" :focus-key="step.name">
    <template v-if="step.name === 'choose'">
      <ProblemList
        v-if="step.problems.length"
        title="Nothing was imported"
        :problems="step.problems"
      />
      <div class="drop-zone ui-dots">
        <q-icon name="upload_file" size="28px" />
        <p class="ui-text">Drop token files anywhere on this page: JSON, JSON5, YAML or CSS</p>
        <q-btn v-bind="primary" label="Choose files" @click="picker?.click()" />
        <input ref="picker" type="file" multiple hidden @change="readPicked" />
      </div>
      <q-input
        v-model="pasted"
        type="textarea"
        rows="4"
        aria-label="Tokens or a link"
        placeholder="Or paste tokens, or a Studio link"
        dir="ltr"
        outlined
        dense
      />
    </template>
    <p v-else-if="step.name === 'read'" class="ui-text" role="status">Reading…</p>
    <ProblemList
      v-else-if="step.name === 'unit'"
      title="What do times with no unit mean?"
      :problems="step.problems"
    />
    <ImportReview
      v-else
      v-model:connected="isConnected"
      :result="step.result"
      :mode="step.mode"
      @mode="step.chooseMode"
    />

    <template #actions>
      <q-btn flat no-caps label="Cancel" @click="isOpen = false" />
      <q-btn
        v-if="step.name === 'choose'"
        v-bind="primary"
        label="Read the text"
        :disable="!pasted.trim()"
        @click="readText('Pasted text', pasted, () => (pasted = ''))"
      />
      <template v-else-if="step.name === 'unit'">
        <q-btn v-bind="primary" label="Milliseconds" @click="step.answer('ms')" />
        <q-btn v-bind="primary" label="Seconds" @click="step.answer('s')" />
      </template>
      <template v-else-if="step.name === 'review'">
        <q-btn v-if="!hasArrivals" v-bind="primary" label="Choose another" @click="start" />
        <q-btn
          v-else-if="isClean"
          v-bind="primary"
          label="Apply"
          @click="step.apply('merge', isConnected)"
        />
        <template v-else>
          <q-btn
            flat
            no-caps
            label="Replace my draft"
            @click="step.apply('replace', isConnected)"
          />
          <q-btn
            v-bind="primary"
            label="Merge into my draft"
            @click="step.apply('merge', isConnected)"
          />
        </template>
      </template>
    </template>
  </StudioDialog>
</template>

<style scoped>
.drop-zone {
  display: grid;
  justify-items: center;
  gap: 10px;
  padding: 24px 16px;
  border: 1px dashed var(--ui-muted);
  border-radius: 12px;
  color: var(--ui-accent);
  text-align: center;
}
</style>
