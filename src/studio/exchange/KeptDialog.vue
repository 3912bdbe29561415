<script setup lang="ts">
import { ref, watch } from 'vue';
import type { KeptDraft } from '../draft/shelf.ts';
import { useDraft } from '../draft/use-draft.ts';
import IconButton from '../controls/IconButton.vue';
import StudioDialog from '../controls/StudioDialog.vue';
import { downloadKept } from './download.ts';
import { useImport } from './use-import.ts';

const isOpen = defineModel<boolean>({ required: true });

const { kept, discardKept } = useDraft();
const { readText } = useImport();

/** Deleting can't be undone here, so it takes a second step. */
const doomedKey = ref<string>();
watch(isOpen, () => (doomedKey.value = undefined));

function open({ text }: KeptDraft): void {
  isOpen.value = false;
  readText('The kept draft', text);
}

const formatTime = (date: Date): string =>
  date.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
</script>

<template>
  <StudioDialog v-model="isOpen" title="Kept drafts" :focus-key="`${doomedKey} ${kept.length}`">
    <p class="ui-text">
      A draft that an import or a reset would overwrite waits here, as does one that could not be
      read. <template v-if="kept.length === 0">There is none yet.</template>
    </p>
    <ul v-if="kept.length" class="ui-bare-list">
      <li v-for="item in kept" :key="item.key" class="studio-row wrap">
        <div class="col-grow">
          {{ item.title }}
          <p class="studio-hint">{{ formatTime(item.keptAt) }}</p>
        </div>
        <template v-if="doomedKey === item.key">
          <q-btn flat no-caps label="Keep" @click="doomedKey = undefined" />
          <q-btn flat no-caps color="negative" label="Delete for good" @click="discardKept(item)" />
        </template>
        <template v-else>
          <q-btn flat no-caps color="primary" label="Open" @click="open(item)" />
          <IconButton icon="download" label="Download" @click="downloadKept(item.text)" />
          <IconButton icon="delete_outline" label="Delete" @click="doomedKey = item.key" />
        </template>
      </li>
    </ul>
  </StudioDialog>
</template>

<style scoped>
li {
  gap: 2px;
  padding-block: 10px;
  border-top: 1px solid var(--ui-line);
}
</style>
