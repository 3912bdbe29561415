<script setup lang="ts">
import { computed } from 'vue';
import { emptyModel } from '../tokens/model.ts';
import { announce } from './announce.ts';
import { listEntries } from './draft/changes.ts';
import { useDraft } from './draft/use-draft.ts';
import { useImport } from './exchange/use-import.ts';
import IconButton from './IconButton.vue';
import { counted } from './wording.ts';

defineEmits<{ open: [dialog: 'export' | 'share' | 'kept'] }>();

const { changes, isEmpty, storageState, kept, canUndo, canRedo, undo, redo, replace } = useDraft();
const importer = useImport();

const status = computed(() => {
  if (isEmpty.value) return 'No changes yet';
  const count = counted(listEntries(changes.value).length, 'change');
  return `${count}, ${storageState.value === 'working' ? 'saved in this browser' : 'not saved'}`;
});

function reset(): void {
  replace(emptyModel(), 'reset');
  announce('Back to the defaults. What you had is under Kept drafts.');
}
</script>

<template>
  <header class="studio-row">
    <div class="title">
      <h1 class="ui-subheading">Preset Studio</h1>
      <p class="studio-hint" role="status" dir="auto" data-testid="status">{{ status }}</p>
    </div>
    <div class="row no-wrap">
      <IconButton icon="undo" label="Undo" :disable="!canUndo" @click="undo" />
      <IconButton icon="redo" label="Redo" :disable="!canRedo" @click="redo" />
      <IconButton icon="restart_alt" label="Reset everything" :disable="isEmpty" @click="reset" />
      <IconButton icon="history" label="Kept drafts" @click="$emit('open', 'kept')">
        <q-badge v-if="kept.length" floating rounded color="primary" />
      </IconButton>
    </div>
    <div class="exchange studio-row">
      <q-btn flat no-caps no-wrap icon="upload" label="Import" @click="importer.start" />
      <q-btn flat no-caps no-wrap icon="link" label="Share" @click="$emit('open', 'share')" />
      <q-btn
        unelevated
        no-caps
        no-wrap
        color="primary"
        icon="download"
        label="Export"
        @click="$emit('open', 'export')"
      />
    </div>
  </header>
</template>

<style scoped>
header {
  flex-wrap: wrap;
  padding: 10px 16px;
  border-bottom: 1px solid var(--ui-line);
  background: var(--ui-surface);
}

.title {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 12px;
}

.q-badge {
  top: 3px;
  right: 3px;
  min-height: 0;
  padding: 4px;
}

.exchange {
  gap: 4px;
  padding-inline-start: 8px;
  border-inline-start: 1px solid var(--ui-line);
}

.exchange .q-btn {
  padding-inline: 12px;
}

@media (width < 720px) {
  .title {
    flex-direction: column;
    align-items: start;
  }

  .exchange {
    width: 100%;
    padding: 0;
    border: 0;
  }

  .exchange .q-btn {
    flex: 1;
  }
}
</style>
