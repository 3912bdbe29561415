<script setup lang="ts">
import { computed, ref } from 'vue';
import { effects } from '../../tokens/effects.ts';
import ManualPage from '../shared/ManualPage.vue';
import ManualSection from '../shared/ManualSection.vue';
import GalleryTile from './GalleryTile.vue';
import { kindTitles } from './kinds.ts';

const query = ref<string | null>('');
const chosenKind = ref('all');
const kindOptions = Object.entries({ all: 'All', ...kindTitles }).map(([value, label]) => ({
  value,
  label,
}));

// Effects of one family, such as `fade` or `zoom`, share their colours.
const familyOf = (name: string): string => name.replace(/[A-Z].*/, '');
const families = [...new Set(effects.map(({ name }) => familyOf(name)))];

const matches = computed(() => {
  const words = (query.value ?? '').toLowerCase().split(/\s+/);
  return effects
    .filter(({ kind }) => ['all', kind].includes(chosenKind.value))
    .filter(({ name, kind, source }) =>
      words.every((word) => name.toLowerCase().includes(word) || word === kind || word === source),
    );
});
const groups = computed(() => Map.groupBy(matches.value, ({ kind }) => kind));
</script>

<template>
  <ManualPage
    eyebrow="Effects"
    title="Gallery"
    lead="Hover, focus or tap an effect to play it. Those marked `own` are this package’s: they end on your element’s own opacity and transform. The others are Quasar’s."
  >
    <div class="filters" role="search">
      <q-input
        v-model="query"
        class="search"
        outlined
        dense
        clearable
        aria-label="Search effects"
        placeholder="Try “fade up” or “own”"
      >
        <template #prepend><q-icon name="search" size="20px" /></template>
        <template #append
          ><span class="ui-text" role="status"
            >{{ matches.length }} of {{ effects.length }}</span
          ></template
        >
      </q-input>
      <q-btn-toggle
        v-model="chosenKind"
        class="ui-card"
        :options="kindOptions"
        no-caps
        unelevated
      />
    </div>

    <ManualSection v-for="[kind, members] in groups" :key="kind" :title="kindTitles[kind]">
      <ul class="ui-grid ui-bare-list" style="--min: 160px; --gap: 12px">
        <GalleryTile
          v-for="effect in members"
          :key="effect.name"
          :effect="effect"
          :seed="families.indexOf(familyOf(effect.name))"
        />
      </ul>
    </ManualSection>
    <p v-if="matches.length === 0" class="ui-lead">
      No effect matches “{{ query }}”. Try a family, such as fade, or a direction, such as up.
    </p>
  </ManualPage>
</template>

<style scoped>
.filters {
  position: sticky;
  top: 0;
  z-index: 1;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px 12px;
  margin-block: -24px;
  padding-block: 12px;
  background: var(--ui-page);
}

.search {
  flex: 1 1 240px;
}

.q-btn-toggle {
  border-radius: 12px;
}

[role='status'] {
  font-size: 13px;
}
</style>
