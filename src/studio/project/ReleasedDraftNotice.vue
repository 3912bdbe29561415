<script setup lang="ts">
import { ref } from 'vue';
import { EXTENSION_KEY } from '../../tokens/model/model.ts';
import { draftKey } from '../draft/draft-storage.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useImport } from '../exchange/use-import.ts';
import NoticeBar from '../controls/NoticeBar.vue';
import { storagePrefix } from './project.ts';

// The first release kept one draft for an address, so nothing tells which project it was for.
const { storageState } = useDraft();
const { readText } = useImport();

const SEEN_KEY = `${storagePrefix()}:has-seen-shared-draft`;
const isOffered =
  storageState.value !== 'blocked' &&
  storagePrefix() !== EXTENSION_KEY &&
  !localStorage.getItem(SEEN_KEY);
const text = ref(isOffered ? localStorage.getItem(draftKey(EXTENSION_KEY)) : null);

function dismiss(): void {
  text.value = null;
  if (storageState.value === 'working') localStorage.setItem(SEEN_KEY, 'true');
}
</script>

<template>
  <NoticeBar v-if="text" icon="history">
    This browser holds a draft from before each project had its own. It stays as it is.
    <template #actions>
      <q-btn flat no-caps label="Dismiss" @click="dismiss" />
      <q-btn flat no-caps label="Review it" @click="readText('The earlier draft', text, dismiss)" />
    </template>
  </NoticeBar>
</template>
