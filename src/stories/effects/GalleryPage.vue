<script setup lang="ts">
import { computed, toRefs } from 'vue';
import LineIcon from '../shared/LineIcon.vue';
import ManualPage from '../shared/ManualPage.vue';
import ManualSection from '../shared/ManualSection.vue';
import { allEffects, type ListedEffect } from './all-effects.ts';
import CompareTray from './CompareTray.vue';
import GalleryFilters from './GalleryFilters.vue';
import GalleryTile from './GalleryTile.vue';
import { kindTitles } from './kinds.ts';
import { useGalleryChoices } from './use-gallery-choices.ts';

const MOST_COMPARED = 4;

const { query, kind: chosenKind, compared } = toRefs(useGalleryChoices());

// Effects of one family, such as `fade` or `zoom`, share their colours.
const familyOf = (name: string): string => name.replace(/[A-Z].*/, '');
const families = [...new Set(allEffects.map(({ name }) => familyOf(name)))];

const matches = computed(() => {
  const words = query.value.toLowerCase().split(/\s+/);
  return allEffects
    .filter(({ kind }) => ['all', kind].includes(chosenKind.value))
    .filter(({ name, kind, source }) =>
      words.every((word) => name.toLowerCase().includes(word) || word === kind || word === source),
    );
});

/** The project's own come first, each entrance beside its exit. */
const OF_PROJECT = 'From your token files';
const titleOf = ({ kind, source }: ListedEffect): string =>
  source === 'project' ? OF_PROJECT : kindTitles[kind];
const groups = computed(() =>
  [OF_PROJECT, ...Object.values(kindTitles)]
    .map((title) => ({ title, members: matches.value.filter((each) => titleOf(each) === title) }))
    .filter(({ members }) => members.length > 0),
);

/** One too many takes the place of the oldest. */
function toggle(name: string): void {
  const others = compared.value.filter((other) => other !== name);
  compared.value = compared.value.includes(name) ? others : [...others, name].slice(-MOST_COMPARED);
}
</script>

<template>
  <ManualPage
    eyebrow="Effects"
    title="Gallery"
    lead="Outlines show where an effect passes, and the strip how it looks from start to end. Hover, focus or tap to play one, or add up to four with + to compare them. Those marked `own` are this package’s: they end on your element’s own opacity and transform. The others are Quasar’s."
  >
    <GalleryFilters
      v-model:query="query"
      v-model:kind="chosenKind"
      :count="`${matches.length} of ${allEffects.length}`"
    />

    <ManualSection v-for="{ title, members } in groups" :key="title" :title>
      <ul class="ui-grid ui-bare-list" style="--min: 160px; --gap: 12px">
        <GalleryTile
          v-for="effect in members"
          :key="effect.name"
          :effect
          :seed="families.indexOf(familyOf(effect.name))"
        >
          <button
            type="button"
            class="compare"
            title="Compare"
            :aria-label="`Compare ${effect.name}`"
            :aria-pressed="compared.includes(effect.name)"
            @click="toggle(effect.name)"
          >
            <LineIcon :name="compared.includes(effect.name) ? 'check' : 'add'" />
          </button>
        </GalleryTile>
      </ul>
    </ManualSection>
    <p v-if="matches.length === 0" class="ui-lead">
      No effect matches “{{ query }}”. Try a family, such as fade, or a direction, such as up.
    </p>

    <CompareTray v-if="compared.length > 0" v-model="compared" />
  </ManualPage>
</template>

<style scoped>
.compare {
  position: absolute;
  inset-block-start: 6px;
  inset-inline-end: 6px;
  display: grid;
  padding: 5px;
  border: 1px solid var(--ui-line);
  border-radius: 8px;
  background: var(--ui-surface);
  color: var(--ui-muted);
  cursor: pointer;
}

.compare:hover {
  color: var(--ui-accent);
}

.compare[aria-pressed='true'] {
  border-color: var(--ui-accent);
  background: var(--ui-accent);
  color: var(--ui-on-accent);
}
</style>
