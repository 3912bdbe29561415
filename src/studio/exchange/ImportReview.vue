<script setup lang="ts">
import { computed } from 'vue';
import type { ReadResult } from '../../tokens/read/read-tokens.ts';
import { useDraft } from '../draft/use-draft.ts';
import { counted } from '../wording.ts';
import { compareIncoming } from './compare-incoming.ts';

const MOST_LISTED = 100;

const { result } = defineProps<{ result: ReadResult }>();

const { changes, isEmpty } = useDraft();
const arrivals = computed(() => compareIncoming(changes.value, result.model));
const summary = computed(() => {
  const presets = Object.keys(result.model.presets).length;
  const tokens = arrivals.value.length - presets;
  return `Found ${counted(presets, 'preset')} and ${counted(tokens, 'motion token')}.`;
});
</script>

<template>
  <p class="ui-text" role="status">
    {{ summary }}
    <template v-if="result.skipped">
      Skipped {{ counted(result.skipped, 'token') }} of other kinds.
    </template>
  </p>
  <p v-for="note in result.notes" :key="note" class="studio-hint">{{ note }}</p>

  <ul v-if="arrivals.length" class="ui-bare-list" tabindex="0" aria-label="What would change">
    <li
      v-for="{ kind, name, outcome } in arrivals.slice(0, MOST_LISTED)"
      :key="`${kind} ${name}`"
      class="studio-row"
    >
      <span class="studio-label">{{ kind }}</span>
      <bdi class="ellipsis">{{ name }}</bdi>
      <span class="studio-detail" :class="{ clash: outcome === 'replaces yours' }">
        {{ outcome }}
      </span>
    </li>
    <li v-if="arrivals.length > MOST_LISTED" class="studio-hint">
      And {{ arrivals.length - MOST_LISTED }} more.
    </li>
  </ul>

  <p v-if="arrivals.length && !isEmpty" class="studio-hint">
    Merging keeps your other changes, and replacing leaves only these. Either way, your draft as it
    is now goes to Kept drafts.
  </p>
</template>

<style scoped>
ul {
  max-height: 260px;
  overflow: auto;
  border: 1px solid var(--ui-line);
  border-radius: 12px;
  scrollbar-width: thin;
}

li {
  padding: 7px 12px;
}

li + li {
  border-top: 1px solid var(--ui-line);
}

.studio-label {
  flex: 0 0 72px;
}

.clash {
  color: var(--ui-warm);
  font-weight: 600;
}
</style>
