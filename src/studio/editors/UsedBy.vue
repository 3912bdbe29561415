<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '../controls/wording.ts';
import { isToken, type EntryId } from '../draft/changes.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import { usersOf } from '../draft/uses.ts';
import { focusEditor } from './focus-editor.ts';

/** What names a token or an effect. The slot says how code does. */
const { entry } = defineProps<{ entry: EntryId }>();

const { model } = useDraft();
const { select } = useSelection();

const users = computed(() => usersOf(model.value, entry));
const title = computed(() => {
  const counts = [...Map.groupBy(users.value, ({ kind }) => kind)].map(([kind, all]) =>
    counted(all.length, kind),
  );
  return counts.length > 0
    ? `Used by ${new Intl.ListFormat('en-GB').format(counts)}`
    : 'No preset uses it';
});

function open(user: EntryId): void {
  select(user, user.kind === 'scheme' && isToken(entry) ? entry : undefined);
  void focusEditor();
}
</script>

<template>
  <div class="studio-section">
    <h3 class="studio-label">{{ title }}</h3>
    <div v-if="users.length" class="studio-row wrap" role="group" aria-label="Used by">
      <q-btn
        v-for="user in users"
        :key="`${user.kind} ${user.name}`"
        class="studio-action"
        :label="user.name"
        padding="3px 10px"
        flat
        no-caps
        @click="open(user)"
      />
    </div>
    <p class="studio-hint"><slot /></p>
  </div>
</template>

<style scoped>
.q-btn {
  overflow-wrap: anywhere;
}
</style>
