<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import { connect } from '../../tokens/connect/connect.ts';
import { isTokenKind, listEntries } from '../draft/changes.ts';
import { useDraft } from '../draft/use-draft.ts';
import ChoiceField from '../editors/ChoiceField.vue';
import EntryList from '../controls/EntryList.vue';
import { baseModel } from '../project/project.ts';
import { counted } from '../controls/wording.ts';
import { compareIncoming } from './compare-incoming.ts';
import ConnectOffer from './ConnectOffer.vue';
import type { Incoming } from './read-incoming.ts';

const { result } = defineProps<{ result: Incoming; mode?: string }>();
defineEmits<{ mode: [mode: string | undefined] }>();

const isConnected = defineModel<boolean>('connected', { required: true });

const { changes, isClean, model } = useDraft();
const arrivals = computed(() => compareIncoming(baseModel.value, changes.value, result));
/** A file with presets is a draft or an export, which has made its own choices. */
const connection = computed(() => {
  if (Object.keys(result.model.presets).length > 0) return undefined;
  const found = connect(result.model, model.value.presets);
  return found.links.some(({ match }) => match && match.reason !== 'name') ? found : undefined;
});
watchEffect(() => {
  if (!connection.value) isConnected.value = false;
});
const summary = computed(() => {
  const found = Map.groupBy(listEntries(result.model), ({ kind }) =>
    isTokenKind(kind) ? 'motion token' : kind,
  );
  const counts = (['preset', 'effect', 'scheme', 'motion token'] as const)
    .filter((noun) => found.has(noun) || noun === 'preset' || noun === 'motion token')
    .map((noun) => counted(found.get(noun)?.length ?? 0, noun));
  return `Found ${new Intl.ListFormat('en-GB').format(counts)}.`;
});
</script>

<template>
  <p class="ui-text" role="status">
    {{ summary }}
    <template v-if="result.skipped">
      Skipped {{ counted(result.skipped, 'token') }} of other kinds.
    </template>
  </p>
  <div v-if="result.modes.length" class="studio-field">
    <span>Mode</span>
    <ChoiceField
      :model-value="mode"
      label="Mode"
      unset="The file’s default"
      :choices="result.modes.map((value) => ({ value }))"
      @update:model-value="$emit('mode', $event as string | undefined)"
    />
  </div>
  <ul v-if="result.notes.length" class="notes studio-hint" aria-label="Notes" tabindex="0">
    <li v-for="note in result.notes" :key="note">{{ note }}</li>
  </ul>

  <EntryList
    v-if="arrivals.length"
    :class="{ short: isConnected }"
    label="What would change"
    :rows="arrivals"
  />
  <ConnectOffer v-if="connection" v-model="isConnected" :connection :system="result.model" />
  <p v-if="arrivals.length && !isClean" class="studio-hint">
    Merging keeps your other changes, and replacing leaves only these. Either way, your draft as it
    is now goes to Kept drafts.
  </p>
</template>

<style scoped>
.short.short {
  max-height: 92px;
}

.notes {
  display: grid;
  gap: 4px;
  max-height: 22vh;
  padding: 8px 12px;
  padding-inline-start: 28px;
  overflow: auto;
  border-radius: 12px;
  background: var(--ui-sunken);
  scrollbar-width: thin;
}
</style>
