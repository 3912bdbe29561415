<script setup lang="ts">
import { computed, watch } from 'vue';
import { DEFAULT_SCHEME } from '../../tokens/model/scheme-rules.ts';
import IconButton from '../controls/IconButton.vue';
import { findEntry } from '../draft/changes.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import ChoiceField from '../editors/ChoiceField.vue';
import { focusEditor } from '../editors/focus-editor.ts';
import { source } from '../preview/source.ts';
import { schemeNames, shownScheme } from './shown-scheme.ts';

/** Chooses the scheme that the previews play in. */
const { model } = useDraft();
const { scheme, picks, select } = useSelection();

const isInDraft = (name = ''): boolean => !!findEntry(model.value, { kind: 'scheme', name });

const choices = computed(() =>
  schemeNames.value.map((value) => {
    if (value === DEFAULT_SCHEME) return { value, detail: 'no scheme' };
    return { value, detail: isInDraft(value) ? undefined : 'in Sass' };
  }),
);

// The scheme in the editor is the one on show, or its edits would change nothing in sight.
watch([scheme, picks], ([name]) => name && (shownScheme.value = name), { flush: 'sync' });

function show(name?: string): void {
  shownScheme.value = name;
  if (scheme.value && isInDraft(name)) select({ kind: 'scheme', name: name! });
}

function open(): void {
  select({ kind: 'scheme', name: shownScheme.value! });
  void focusEditor();
}
</script>

<template>
  <div class="scheme-picker studio-row">
    <span class="studio-hint" aria-hidden="true">Scheme</span>
    <ChoiceField
      :model-value="shownScheme"
      label="Scheme"
      :unset="source === 'app' ? 'The app’s own' : 'None'"
      :choices
      @update:model-value="show($event as string | undefined)"
    />
    <IconButton
      icon="tune"
      label="Tune this scheme"
      :disable="!isInDraft(shownScheme)"
      @click="open"
    />
  </div>
</template>

<style scoped>
.scheme-picker {
  gap: 2px;
}

span {
  margin-inline: 4px 6px;
}

.q-select {
  width: 140px;
}

@media (width < 720px) {
  .scheme-picker {
    order: 1;
    width: 100%;
  }

  .q-select {
    flex: 1;
  }
}
</style>
