<script setup lang="ts">
import { computed } from 'vue';
import { emptyModel } from '../../tokens/model/model.ts';
import { announce } from '../controls/announce.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useImport } from '../exchange/use-import.ts';
import { host } from './host.ts';
import IconButton from '../controls/IconButton.vue';
import { source } from '../preview/source.ts';
import { project } from '../project/project.ts';
import SchemePicker from '../schemes/SchemePicker.vue';
import SegmentedControl from '../controls/SegmentedControl.vue';
import { counted } from '../controls/wording.ts';

defineEmits<{ open: [dialog: 'save' | 'export' | 'share' | 'kept'] }>();

const { unsaved, isClean, storageState, kept, canUndo, canRedo, undo, redo, replace } = useDraft();
const importer = useImport();

const primary = { unelevated: true, color: 'primary' };

const status = computed(() => {
  if (isClean.value) return canUndo.value && project.value.canSave ? 'All saved' : 'No changes yet';
  const count = counted(unsaved.value.length || 1, 'change');
  if (project.value.canSave) return `${count} to save`;
  return `${count}, ${storageState.value === 'working' ? 'saved in this browser' : 'not saved'}`;
});

function reset(): void {
  replace({ changes: emptyModel(), removed: [] }, 'reset');
  announce('Back to the saved motion. What you had is under Kept drafts.');
}
</script>

<template>
  <header class="studio-row">
    <div class="title">
      <h1 class="ui-subheading">Preset Studio</h1>
      <p class="studio-hint" role="status" dir="auto" data-testid="status">{{ status }}</p>
    </div>
    <SchemePicker />
    <SegmentedControl
      v-if="host || project.appPath"
      v-model="source"
      label="Preview"
      :options="[
        { label: host ? 'Stories' : 'App', value: 'app' },
        { label: 'Samples', value: 'samples' },
      ]"
    />
    <div class="row no-wrap">
      <IconButton icon="undo" label="Undo" :disable="!canUndo" @click="undo" />
      <IconButton icon="redo" label="Redo" :disable="!canRedo" @click="redo" />
      <IconButton icon="restart_alt" label="Reset everything" :disable="isClean" @click="reset" />
      <IconButton icon="history" label="Kept drafts" @click="$emit('open', 'kept')">
        <q-badge v-if="kept.length" floating rounded color="primary" />
      </IconButton>
    </div>
    <div class="exchange studio-row">
      <q-btn flat no-caps no-wrap icon="upload" label="Import" @click="importer.start" />
      <q-btn flat no-caps no-wrap icon="link" label="Share" @click="$emit('open', 'share')" />
      <q-btn
        v-bind="project.canSave ? { flat: true } : primary"
        no-caps
        no-wrap
        icon="download"
        label="Export"
        @click="$emit('open', 'export')"
      />
      <q-btn
        v-if="project.canSave"
        v-bind="primary"
        no-caps
        no-wrap
        icon="check"
        label="Save"
        @click="isClean ? announce('There is nothing to save.') : $emit('open', 'save')"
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
    flex-basis: 100%;
    justify-content: space-between;
  }

  .segmented {
    margin-inline-end: auto;
  }

  .exchange {
    width: 100%;
    padding: 0;
    border: 0;
  }

  .exchange .q-btn {
    flex: 1;
    padding-inline: 4px;
  }
}
</style>
