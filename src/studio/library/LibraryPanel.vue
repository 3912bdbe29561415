<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import { useSelection } from '../draft/use-selection.ts';
import SegmentedControl from '../controls/SegmentedControl.vue';
import { usePicked } from '../pick/use-picked.ts';
import PlayedList from '../played/PlayedList.vue';
import { source } from '../preview/source.ts';
import NewEntryButton from './NewEntryButton.vue';
import { useLibrary, type Shelf } from './use-library.ts';
import { counted } from '../controls/wording.ts';

/** An import can bring thousands. The search finds the rest. */
const MOST_LISTED = 100;

const { entry: selected, picks } = useSelection();

const { picked } = usePicked();

const shelves = computed(() => [
  ...(source.value === 'app' ? [{ label: 'Played', value: 'played' as const }] : []),
  { label: 'Presets', value: 'presets' as const },
  { label: 'Effects', value: 'effects' as const },
  { label: 'Tokens', value: 'tokens' as const },
]);

function shelfOfSelected(): Shelf {
  const { kind } = selected.value;
  return kind === 'preset' || kind === 'effect' ? `${kind}s` : 'tokens';
}

const shelf = ref<Shelf>(source.value === 'app' ? 'played' : shelfOfSelected());
const search = ref('');
// What played stays in sight while the designer goes through it, or picks in the app.
watch([selected, picks], ([, now], [, before]) => {
  if (shelf.value !== 'played' || (now !== before && !picked.value))
    shelf.value = shelfOfSelected();
});
watch(source, (next) => (shelf.value = next === 'app' ? 'played' : shelfOfSelected()));
watch(shelf, () => (search.value = ''));

// A duplicate or an import picks an entry that may lie at the far end of the list.
const entries = useTemplateRef('entries');
watch(
  () => `${selected.value.kind} ${selected.value.name}`,
  () => entries.value?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);

const library = useLibrary(shelf);
const groups = computed(() => {
  const wanted = search.value.trim().toLowerCase();
  return library.value
    .map(({ title, items }) => {
      const found = items.filter(({ name }) => name.toLowerCase().includes(wanted));
      return { title, items: found.slice(0, MOST_LISTED), unlisted: found.length - MOST_LISTED };
    })
    .filter(({ items }) => items.length > 0);
});
</script>

<template>
  <nav aria-label="What played, presets, effects and tokens">
    <SegmentedControl v-model="shelf" label="Library" padding="2px 7px" spread :options="shelves" />
    <q-input v-model="search" type="search" aria-label="Search" placeholder="Search" outlined dense>
      <template #prepend><q-icon name="search" /></template>
    </q-input>
    <PlayedList v-if="shelf === 'played'" class="played" :search="search" />
    <div v-else ref="entries" class="entries">
      <NewEntryButton v-if="shelf === 'effects'" kind="effect" class="new" />
      <NewEntryButton v-else-if="shelf === 'tokens'" kind="scheme" class="new" />
      <template v-for="{ title, items, unlisted } in groups" :key="title ?? 'presets'">
        <h2 v-if="title" class="studio-label">{{ title }}</h2>
        <q-item
          v-for="({ name, detail, count, mark, isSelected, open }, index) in items"
          :key="index"
          role="button"
          class="items-center"
          clickable
          :title="name"
          :active="isSelected"
          :aria-current="isSelected"
          @click="open"
        >
          <bdi>{{ name }}</bdi>
          <i v-if="mark" role="img" :aria-label="mark" />
          <span v-if="count" class="count" role="img" :aria-label="counted(count, 'element')">{{
            count
          }}</span>
          <span v-else class="studio-detail">{{ detail }}</span>
        </q-item>
        <p v-if="unlisted > 0" class="studio-hint">Search to find {{ unlisted }} more.</p>
      </template>
      <p v-if="groups.length === 0" class="studio-hint">No name matches. Try fewer letters.</p>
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

.segmented :deep(.q-btn.q-btn-item) {
  flex: 1 1 auto;
}

.new {
  width: 100%;
}

bdi {
  min-width: 0;
  overflow: hidden;
  margin-inline-end: 6px;
  line-height: 1.25;
  text-overflow: ellipsis;
  font-weight: 500;
}

.count {
  flex: none;
  min-width: 22px;
  margin-inline-start: auto;
  padding-inline: 6px;
  border-radius: 9px;
  background: color-mix(in srgb, var(--ui-line) 55%, transparent);
  font: 11px / 18px var(--ui-font-code);
  text-align: center;
}

.q-item > i {
  flex: none;
  width: 6px;
  height: 6px;
  margin-inline-end: 6px;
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
    width: auto;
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

  .entries,
  .played {
    grid-column: 1 / -1;
  }
}
</style>
