<script setup lang="ts">
import type { TokenKind } from '../../tokens/model/model.ts';
import type { EntryId } from '../draft/changes.ts';
import { setTokenValue } from '../draft/edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import EditorHeading from './EditorHeading.vue';
import TokenNote from './TokenNote.vue';
import UsedBy from './UsedBy.vue';
import ValueEditor from './ValueEditor.vue';

const { token } = defineProps<{ token: EntryId<TokenKind> }>();

const { model, edit } = useDraft();
</script>

<template>
  <EditorHeading :entry="token" />

  <div class="studio-section">
    <TokenNote :token="token" />
    <ValueEditor
      :key="token.kind === 'easing' ? token.name : undefined"
      :kind="token.kind"
      :model-value="model.tokens[token.kind][token.name]!.value"
      @update:model-value="edit(setTokenValue(token, $event), 'value')"
    />
  </div>

  <UsedBy :entry="token">
    In styles:<br /><code dir="ltr">var(--motion-{{ token.kind }}-{{ token.name }})</code>
  </UsedBy>
</template>
