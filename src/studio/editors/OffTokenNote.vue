<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { PresetValues } from '../../tokens/model/model.ts';
import { counted } from '../controls/wording.ts';
import { findEntry } from '../draft/changes.ts';
import { freeName, moveToToken } from '../draft/edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import { presetsUsing } from '../draft/uses.ts';
import { toName } from '../../tokens/model/names.ts';
import type { MeasuredKind } from './amounts.ts';
import FieldNote from './FieldNote.vue';
import { focusEditor } from './focus-editor.ts';
import NameDialog from './NameDialog.vue';
import { usePresetOptions } from './use-preset-options.ts';

/** Says that a number has taken an option of the selected preset off its token, and offers ways back. */
const { option, kind } = defineProps<{ option: keyof PresetValues; kind: MeasuredKind }>();

const { model, edit } = useDraft();
const { preset } = useSelection();
const { options } = usePresetOptions();

const left = ref<string>();
const isNaming = ref(false);
const value = computed(() => options.value[option]);

watch([preset, value], ([name, now], [nameBefore, before]) => {
  if (name !== nameBefore || typeof now !== 'number') left.value = undefined;
  else if (typeof before === 'string') left.value = before;
});

const token = computed(() => {
  const id = { kind, name: left.value ?? '' };
  return findEntry(model.value, id) && id;
});
const others = computed(() => (token.value ? presetsUsing(model.value, token.value).length : 0));
const button = { class: 'studio-action', padding: '4px 10px', flat: true, noCaps: true };

function moveTo(name: string): void {
  edit(moveToToken(preset.value, option, { kind, name }));
  void focusEditor();
}
</script>

<template>
  <template v-if="token">
    <FieldNote>
      This no longer follows the token <code>{{ token.name }}</code>{{
        others ? `, which ${counted(others, 'preset')} still ${others === 1 ? 'uses' : 'use'}` : ''
      }}.
    </FieldNote>
    <div class="studio-row wrap justify-end">
      <q-btn v-bind="button" label="Change the token" @click="moveTo(token.name)" />
      <q-btn v-bind="button" label="Make a token" @click="isNaming = true" />
    </div>
  </template>
  <NameDialog
    v-model="isNaming"
    :title="`Make a ${kind} token`"
    action="Make it"
    :kind
    :suggestion="freeName(model, { kind, name: toName(preset) }, toName(option))"
    @named="moveTo"
  />
</template>
