<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { isSameJson } from '../../tokens/model/json.ts';
import type { SchemeValue, TokenKind, TokenValues } from '../../tokens/model/model.ts';
import { variableOf } from '../app/css-tokens.ts';
import { useLiveDraft } from '../app/use-live-draft.ts';
import IconButton from '../controls/IconButton.vue';
import { summarise } from '../controls/wording.ts';
import { findEntry, type EntryId } from '../draft/changes.ts';
import { setSchemeValue } from '../draft/scheme-edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import ChoiceField from '../editors/ChoiceField.vue';
import { tokenChoices } from '../editors/choices.ts';
import FieldNote from '../editors/FieldNote.vue';
import { focusEditor } from '../editors/focus-editor.ts';
import ValueEditor from '../editors/ValueEditor.vue';
import { baseModel } from '../project/project.ts';
import { ownValueOf, schemeValueOf, toTokenValue } from './scheme-tokens.ts';

/** One token inside a scheme. It opens to be tuned, and the preview then plays what uses it. */
const { scheme, token } = defineProps<{ scheme: string; token: EntryId<TokenKind> }>();

const { edit } = useDraft();
const { effectiveModel: model, schemeOverrides } = useLiveDraft();
const { subject, select } = useSelection();

const isOpen = computed(() => variableOf(subject.value) === variableOf(token));
const given = computed(() => schemeValueOf(model.value, scheme, token) ?? token.name);
const outside = computed(() => ownValueOf(model.value, token));
const inside = computed(() => toTokenValue(model.value, token.kind, given.value));
const alias = computed(() => {
  const name = given.value;
  return typeof name === 'string' && findEntry(model.value, { ...token, name }) ? name : undefined;
});
const override = computed(() => schemeOverrides.value.get(scheme)?.get(variableOf(token)));
const fromBase = computed(() => schemeValueOf(baseModel.value, scheme, token));

const detail = computed(() => {
  if (outside.value === undefined) return 'unknown token';
  if (alias.value === token.name) return 'as outside';
  if (inside.value === undefined) return `${given.value}`;
  if (token.kind === 'easing') return alias.value ?? (summarise(inside.value) || 'curve');
  return `${summarise(outside.value).replace(/ (ms|px)$/, '')} → ${summarise(inside.value)}`;
});

const set = (value: SchemeValue | undefined, gesture?: string): void =>
  edit(setSchemeValue(scheme, token, value), gesture);

function tune(value: TokenValues[TokenKind]): void {
  const isLength = typeof value === 'object' && 'unit' in value;
  if (!isLength) set(value, 'value');
  else set(value.unit === 'px' ? value.value : `${value.value}${value.unit}`, 'value');
}

/** With no token to name, it keeps the value that it has now. */
function follow(name?: string | number): void {
  if (name !== undefined) set(name);
  else if (inside.value !== undefined) tune(inside.value);
}

function remove(): void {
  set(undefined);
  select({ kind: 'scheme', name: scheme });
  void focusEditor();
}

const row = useTemplateRef('row');
watch([isOpen, row], () => isOpen.value && row.value?.scrollIntoView({ block: 'nearest' }), {
  flush: 'post',
});
</script>

<template>
  <div ref="row" class="scheme-row" :class="{ open: isOpen }">
    <q-item
      role="button"
      class="items-center"
      clickable
      :title="token.name"
      :aria-expanded="isOpen"
      @click="select({ kind: 'scheme', name: scheme }, isOpen ? undefined : token)"
    >
      <bdi class="ellipsis">{{ token.name }}</bdi>
      <span class="studio-detail">{{ detail }}</span>
    </q-item>
    <div v-if="isOpen" class="fields">
      <FieldNote v-if="override">
        The app’s styles set this to <code>{{ override.replace(/(?<=^.{48}).+/s, '…') }}</code> in
        this scheme, which wins over the token file.
      </FieldNote>
      <FieldNote v-if="outside === undefined">
        No token file of this app has this token, so the scheme can’t be saved with it.
      </FieldNote>
      <div class="studio-row">
        <ChoiceField
          class="col"
          :model-value="alias"
          label="Token to take the value of"
          unset="A value of its own"
          :choices="tokenChoices(model, token.kind)"
          @update:model-value="follow"
        />
        <IconButton
          v-if="fromBase === undefined"
          icon="delete_outline"
          label="Take it out of the scheme"
          @click="remove"
        />
        <IconButton
          v-else
          icon="restart_alt"
          label="Reset this value"
          :disable="isSameJson(given, fromBase)"
          @click="set(fromBase)"
        />
      </div>
      <ValueEditor
        v-if="outside !== undefined"
        :kind="token.kind"
        :model-value="inside ?? outside"
        @update:model-value="tune"
      />
    </div>
  </div>
</template>

<style scoped>
.scheme-row {
  border-radius: 10px;
}

.open {
  margin-block: 4px;
  box-shadow: inset 0 0 0 1px var(--ui-line);
}

.scheme-row .q-item {
  padding-inline: 8px;
}

bdi {
  font-weight: 500;
}

.open bdi {
  color: var(--ui-accent);
}

.fields {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px;
  padding: 2px 8px 10px;
}
</style>
