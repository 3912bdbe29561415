<script setup lang="ts">
import { computed, nextTick } from 'vue';
import { tokenKinds, type TokenKind } from '../../tokens/model/model.ts';
import { useLiveDraft } from '../app/use-live-draft.ts';
import { kindTitles } from '../controls/wording.ts';
import { setSchemeValue } from '../draft/scheme-edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import ChoiceField from '../editors/ChoiceField.vue';
import { tokenChoices } from '../editors/choices.ts';
import EditorHeading from '../editors/EditorHeading.vue';
import FieldNote from '../editors/FieldNote.vue';
import SchemeRow from './SchemeRow.vue';
import { shownScheme } from './shown-scheme.ts';

const { name } = defineProps<{ name: string }>();

const { edit } = useDraft();
const { effectiveModel: model } = useLiveDraft();
const { select } = useSelection();

const groups = computed(() =>
  tokenKinds.map((kind) => {
    const tokens = Object.keys(model.value.schemes![name]![kind] ?? {});
    const others = tokenChoices(model.value, kind).filter(({ value }) => !tokens.includes(value));
    return { kind, tokens, others };
  }),
);

/** It starts as it is outside the scheme, so adding it changes nothing yet. */
async function add(kind: TokenKind, token?: string | number): Promise<void> {
  if (token === undefined) return;
  const id = { kind, name: `${token}` };
  edit(setSchemeValue(name, id, id.name));
  await nextTick();
  select({ kind: 'scheme', name }, id);
}
</script>

<template>
  <EditorHeading :entry="{ kind: 'scheme', name }" />
  <FieldNote v-if="shownScheme !== name" class="q-mx-md q-mb-md">
    The preview is not in this scheme now. Open one of its values to go back.
  </FieldNote>

  <div
    v-for="{ kind, tokens, others } in groups"
    :key="kind"
    class="studio-section"
    role="group"
    :aria-label="kindTitles[kind]"
  >
    <h3 class="studio-label">{{ kindTitles[kind] }}</h3>
    <div v-if="tokens.length" class="rows">
      <SchemeRow v-for="each in tokens" :key="each" :scheme="name" :token="{ kind, name: each }" />
    </div>
    <ChoiceField
      v-if="others.length"
      :model-value="undefined"
      :label="`Add to ${kindTitles[kind]}`"
      unset="Add a token…"
      :choices="others"
      @update:model-value="add(kind, $event)"
    />
  </div>

  <div class="studio-section">
    <p class="studio-hint">
      On <code>&lt;html&gt;</code>, or on any section:<br />
      <code dir="ltr">data-motion-scheme="{{ name }}"</code>
    </p>
  </div>
</template>

<style scoped>
.rows {
  margin-inline: -8px;
}
</style>
