<script setup lang="ts">
import { computed } from 'vue';
import type { Length, TokenKind, TokenValues } from '../../tokens/model/model.ts';
import type { EntryId } from '../draft/changes.ts';
import { setTokenValue } from '../draft/edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { sliderRanges } from './amounts.ts';
import EasingEditor from './EasingEditor.vue';
import EditorHeading from './EditorHeading.vue';
import SliderField from './SliderField.vue';
import TokenNote from './TokenNote.vue';
import UsedBy from './UsedBy.vue';

const { token } = defineProps<{ token: EntryId<TokenKind> }>();

const { model, edit } = useDraft();

const length = computed<Length | undefined>(() =>
  token.kind === 'distance' ? model.value.tokens.distance[token.name]!.value : undefined,
);

const tune = (value: TokenValues[TokenKind]): void => edit(setTokenValue(token, value), 'value');
</script>

<template>
  <EditorHeading :entry="token" />

  <div class="studio-section">
    <TokenNote :token="token" />
    <EasingEditor
      v-if="token.kind === 'easing'"
      :key="token.name"
      :model-value="model.tokens.easing[token.name]!.value"
      @update:model-value="tune"
    />
    <SliderField
      v-else-if="length"
      :model-value="length.value"
      label="Value"
      :unit="length.unit"
      :range="length.unit === 'px' ? sliderRanges.distance : { min: 0, max: 10, step: 0.25 }"
      @update:model-value="tune({ ...length, value: $event! })"
    />
    <SliderField
      v-else-if="token.kind !== 'distance'"
      :model-value="model.tokens[token.kind][token.name]!.value"
      label="Value"
      unit="ms"
      :range="sliderRanges[token.kind]"
      @update:model-value="tune($event!)"
    />
  </div>

  <UsedBy :entry="token">
    In styles:<br /><code dir="ltr">var(--motion-{{ token.kind }}-{{ token.name }})</code>
  </UsedBy>
</template>
