<script setup lang="ts">
import { computed } from 'vue';
import type { TokenKind } from '../../tokens/model/model.ts';
import { useLiveDraft } from '../app/use-live-draft.ts';
import { summarise } from '../controls/wording.ts';
import type { EntryId } from '../draft/changes.ts';
import { useSelection } from '../draft/use-selection.ts';
import { focusEditor } from '../editors/focus-editor.ts';
import { schemeValueOf, toTokenValue } from './scheme-tokens.ts';
import { playingScheme } from './shown-scheme.ts';

/** Says that the preview plays another value for this token, since it is in a scheme. */
const { token } = defineProps<{ token: EntryId<TokenKind> }>();

const { effectiveModel: model } = useLiveDraft();
const { select } = useSelection();

const inside = computed(() => {
  const given = schemeValueOf(model.value, playingScheme.value, token);
  if (given === undefined || given === token.name) return undefined;
  const value = toTokenValue(model.value, token.kind, given);
  if (value === undefined) return `${given}`;
  return token.kind === 'easing' ? 'Another easing' : summarise(value);
});

function open(): void {
  select({ kind: 'scheme', name: playingScheme.value! }, token);
  void focusEditor();
}
</script>

<template>
  <p v-if="inside" class="studio-hint text-right" role="note">
    {{ inside }} in <code>{{ playingScheme }}</code>.
    <button type="button" :aria-label="`Tune ${token.name} in the scheme`" @click="open">
      Tune it there
    </button>
  </p>
</template>

<style scoped>
button {
  padding: 0;
  border: 0;
  background: none;
  color: var(--ui-accent);
  font: inherit;
  font-weight: 600;
  cursor: pointer;
}
</style>
