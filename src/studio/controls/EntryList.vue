<script setup lang="ts">
import type { EntryId } from '../draft/changes.ts';

export interface EntryRow extends EntryId {
  outcome: string;
  isWarning?: boolean;
  /** Goes on a line of its own. */
  detail?: string;
}

const MOST_LISTED = 100;

defineProps<{ label: string; rows: EntryRow[] }>();
</script>

<template>
  <ul class="ui-bare-list" tabindex="0" :aria-label="label">
    <li
      v-for="{ kind, name, outcome, isWarning, detail } in rows.slice(0, MOST_LISTED)"
      :key="`${kind} ${name}`"
      class="studio-row"
    >
      <span class="studio-label">{{ kind }}</span>
      <bdi class="ellipsis">{{ name }}</bdi>
      <span class="studio-detail" :class="{ warning: isWarning }">{{ outcome }}</span>
      <span v-if="detail" class="values studio-hint">{{ detail }}</span>
    </li>
    <li v-if="rows.length > MOST_LISTED" class="studio-hint">
      And {{ rows.length - MOST_LISTED }} more.
    </li>
  </ul>
</template>

<style scoped>
ul {
  max-height: min(28vh, 260px);
  overflow: auto;
  border: 1px solid var(--ui-line);
  border-radius: 12px;
  scrollbar-width: thin;
}

li {
  padding: 7px 12px;
}

li:has(.values) {
  flex-wrap: wrap;
  row-gap: 0;
}

.values {
  flex: 0 0 100%;
  overflow-wrap: anywhere;
  text-align: end;
}

li + li {
  border-top: 1px solid var(--ui-line);
}

.studio-label {
  flex: 0 0 72px;
}

.studio-detail {
  flex: 0 1 auto;
  text-align: end;
}

bdi {
  flex: none;
  max-width: 45%;
}

.warning {
  color: var(--ui-warm);
  font-weight: 600;
}
</style>
