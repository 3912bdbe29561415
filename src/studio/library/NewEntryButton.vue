<script setup lang="ts">
import { ref } from 'vue';
import { freeName } from '../draft/edits.ts';
import { addEffect } from '../draft/effect-edits.ts';
import { addScheme } from '../draft/scheme-edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import { focusEditor } from '../editors/focus-editor.ts';
import NameDialog from '../editors/NameDialog.vue';

const { kind } = defineProps<{ kind: 'effect' | 'scheme' }>();

const { model, edit } = useDraft();
const { select } = useSelection();
const isNaming = ref(false);

function add(name: string): void {
  edit(kind === 'effect' ? addEffect(name) : addScheme(name));
  select({ kind, name });
  void focusEditor();
}
</script>

<template>
  <q-btn
    class="studio-action"
    icon="add"
    :label="`New ${kind}`"
    padding="4px 10px"
    flat
    no-caps
    no-wrap
    @click="isNaming = true"
  >
    <NameDialog
      v-model="isNaming"
      :title="`New ${kind}`"
      action="Create"
      :kind
      :suggestion="freeName(model, { kind, name: 'my' }, kind)"
      @named="add"
    />
  </q-btn>
</template>
