<script setup lang="ts">
import { ref } from 'vue';
import { freeName } from '../draft/edits.ts';
import { addEffect } from '../draft/effect-edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import { focusEditor } from '../editors/focus-editor.ts';
import NameDialog from '../editors/NameDialog.vue';

const { model, edit } = useDraft();
const { select } = useSelection();
const isNaming = ref(false);

function add(name: string): void {
  edit(addEffect(name));
  select({ kind: 'effect', name });
  void focusEditor();
}
</script>

<template>
  <q-btn
    class="studio-action"
    icon="add"
    label="New effect"
    padding="4px 10px"
    flat
    no-caps
    no-wrap
    @click="isNaming = true"
  >
    <NameDialog
      v-model="isNaming"
      title="New effect"
      action="Create"
      kind="effect"
      :suggestion="freeName(model, { kind: 'effect', name: 'my' }, 'effect')"
      @named="add"
    />
  </q-btn>
</template>
