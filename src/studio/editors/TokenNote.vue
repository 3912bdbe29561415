<script setup lang="ts">
import { computed } from 'vue';
import { appStyles } from '../app/connection.ts';
import { variableOf } from '../app/css-tokens.ts';
import { useLiveDraft } from '../app/use-live-draft.ts';
import type { TokenKind } from '../../tokens/model/model.ts';
import type { EntryId } from '../draft/changes.ts';
import SchemeNote from '../schemes/SchemeNote.vue';
import FieldNote from './FieldNote.vue';

/** Says where the app's styles, or a scheme, win over this token. */
const { token } = defineProps<{ token: EntryId<TokenKind> }>();

const { overrides } = useLiveDraft();
const css = computed(() => overrides.value.get(variableOf(token))?.replace(/(?<=^.{48}).+/s, '…'));
</script>

<template>
  <FieldNote v-if="css">
    <template v-if="appStyles.setInSass.has(variableOf(token))">
      <code>quasar.variables.scss</code> sets
    </template>
    <template v-else>The app’s styles set</template>
    {{ token.name }} to <code>{{ css }}</code>, which wins over the token file.
  </FieldNote>
  <SchemeNote :token />
</template>
