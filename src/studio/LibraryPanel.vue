<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import { tokenKinds } from '../tokens/model.ts';
import { entriesOf, findEntry, isBuiltIn, type EntryId, type EntryKind } from './draft/changes.ts';
import { useDraft } from './draft/use-draft.ts';
import { useSelection } from './draft/use-selection.ts';
import SegmentedControl from './SegmentedControl.vue';
import { kindTitles, summarise } from './wording.ts';

/** An import can bring thousands. The search finds the rest. */
const MOST_LISTED = 100;

const { model, changes } = useDraft();
const { preset, token, select } = useSelection();

const selected = computed<EntryId>(() => token.value ?? { kind: 'preset', name: preset.value });
const shelf = ref<'presets' | 'tokens'>('presets');
const search = ref('');
watch(selected, ({ kind }) => (shelf.value = kind === 'preset' ? 'presets' : 'tokens'), {
  immediate: true,
});
watch(shelf, () => (search.value = ''));

// A duplicate or an import picks an entry that may lie at the far end of the list.
const entries = useTemplateRef('entries');
watch(
  () => `${selected.value.kind} ${selected.value.name}`,
  () => entries.value?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);

function detailOf({ kind, name }: EntryId): string {
  if (kind === 'preset') return model.value.presets[name]!.options.effect ?? '';
  return summarise(model.value.tokens[kind][name]!.value);
}

const groups = computed(() => {
  const kinds: readonly EntryKind[] = shelf.value === 'presets' ? ['preset'] : tokenKinds;
  const wanted = search.value.trim().toLowerCase();
  return kinds
    .map((kind) => {
      const ids = Object.keys(entriesOf(model.value, kind))
        .filter((name) => name.toLowerCase().includes(wanted))
        .map((name) => ({ kind, name }));
      return {
        title: kind === 'preset' ? undefined : kindTitles[kind],
        ids: ids.slice(0, MOST_LISTED),
        unlisted: ids.length - MOST_LISTED,
      };
    })
    .filter(({ ids }) => ids.length > 0);
});

const isSelected = ({ kind, name }: EntryId): boolean =>
  selected.value.kind === kind && selected.value.name === name;
</script>

<template>
  <nav aria-label="Presets and tokens">
    <SegmentedControl
      v-model="shelf"
      label="Library"
      spread
      :options="[
        { label: 'Presets', value: 'presets' },
        { label: 'Tokens', value: 'tokens' },
      ]"
    />
    <q-input v-model="search" type="search" aria-label="Search" placeholder="Search" outlined dense>
      <template #prepend><q-icon name="search" /></template>
    </q-input>
    <div ref="entries" class="entries">
      <template v-for="{ title, ids, unlisted } in groups" :key="title ?? 'presets'">
        <h2 v-if="title" class="studio-label">{{ title }}</h2>
        <q-item
          v-for="id in ids"
          :key="id.name"
          role="button"
          class="items-center"
          clickable
          :title="id.name"
          :active="isSelected(id)"
          :aria-current="isSelected(id)"
          @click="select(id)"
        >
          <bdi>{{ id.name }}</bdi>
          <i
            v-if="findEntry(changes, id)"
            role="img"
            :aria-label="isBuiltIn(id) ? 'changed' : 'new'"
          />
          <span class="studio-detail">{{ detailOf(id) }}</span>
        </q-item>
        <p v-if="unlisted > 0" class="studio-hint">Search to find {{ unlisted }} more.</p>
      </template>
      <p v-if="groups.length === 0" class="studio-hint">No name matches.</p>
    </div>
  </nav>
</template>

<style scoped>
nav {
  display: grid;
  grid-template: auto auto minmax(0, 1fr) / minmax(0, 1fr);
  gap: 8px;
  padding: 12px 10px 0;
  border-inline-end: 1px solid var(--ui-line);
  background: var(--ui-surface);
}

.entries {
  margin-inline: -10px;
  padding: 0 10px 12px;
  overflow: auto;
  scrollbar-width: thin;
}

h2,
p {
  padding: 12px 10px 4px;
}

bdi {
  min-width: 0;
  overflow: hidden;
  line-height: 1.25;
  text-overflow: ellipsis;
  font-weight: 500;
}

.q-item > i {
  flex: none;
  width: 6px;
  height: 6px;
  margin-inline-start: 6px;
  border-radius: 50%;
  background: var(--ui-warm);
}

@media (width < 1080px) {
  nav {
    grid-template: auto / auto 130px minmax(0, 1fr);
    align-items: center;
    padding: 8px 16px;
    border-bottom: 1px solid var(--ui-line);
    border-inline-end: 0;
  }

  .entries {
    display: flex;
    align-items: center;
    margin: 0;
    padding: 0;
    white-space: nowrap;
  }

  .entries > * {
    flex: none;
    max-width: 240px;
  }

  h2,
  p {
    padding-block: 0;
  }

  .studio-detail {
    display: none;
  }
}

@media (width < 720px) {
  nav {
    grid-template-columns: auto minmax(0, 1fr);
  }

  .entries {
    grid-column: 1 / -1;
  }
}
</style>
