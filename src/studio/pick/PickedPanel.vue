<script setup lang="ts">
import { computed, nextTick, useTemplateRef } from 'vue';
import { offeredElement } from '../app/loose-elements.ts';
import IconButton from '../controls/IconButton.vue';
import type { EntryId } from '../draft/changes.ts';
import MotionRow from './MotionRow.vue';
import OwnValue from './OwnValue.vue';
import { whatMoves } from './titles.ts';
import { entriesOf, usePicked, type Picked } from './use-picked.ts';

const { picked } = defineProps<{ picked: Picked }>();

const { open, pickElement, close } = usePicked();
const heading = useTemplateRef('heading');
const driver = computed(() => picked.current?.motion.driver);
const entries = computed(() => (driver.value ? entriesOf(driver.value) : []));
/** An element whose options a preset could take over. */
const loose = computed(() => {
  const animated = picked.current?.movers[0]?.animated;
  const isTunable = driver.value?.kind === 'preset' && !!picked.entry;
  return driver.value?.kind === 'own' || isTunable ? undefined : animated;
});

const isOpen = ({ kind, name }: EntryId): boolean =>
  picked.entry?.kind === kind && picked.entry.name === name;

/** The row that was pressed goes, and the focus must not go with it. */
async function goUp(el: Element): Promise<void> {
  pickElement(el);
  await nextTick();
  heading.value?.focus();
}
</script>

<template>
  <div class="picked" role="group" aria-label="Picked">
    <div class="studio-row">
      <div class="title">
        <p class="studio-label">{{ picked.el ? 'Picked' : 'Played' }}</p>
        <h2 ref="heading" class="ui-subheading" tabindex="-1">
          <bdi>{{ picked.title }}</bdi>
        </h2>
      </div>
      <IconButton icon="close" label="Close what is picked" @click="close" />
    </div>

    <p v-if="picked.motions.length === 0" class="studio-hint" role="status">
      <strong>It has no motion of its own.</strong>
      {{
        picked.around.length ? 'Go up to what moves it, or give' : 'Pick something else, or give'
      }}
      it one with <code>v-animate</code>.
    </p>
    <div v-else class="rows" role="group" aria-label="Its motions">
      <MotionRow
        v-for="found in picked.motions"
        :key="found.motion.id"
        :name="whatMoves(found.motion)"
        :driver="found.motion.driver"
        :is-active="found === picked.current"
        @click="open(found)"
      />
    </div>

    <div
      v-if="entries.length > (driver?.kind === 'own' ? 0 : 1)"
      class="tokens studio-row"
      role="group"
      aria-label="Its tokens"
    >
      <q-btn
        v-for="entry in entries"
        :key="`${entry.kind} ${entry.name}`"
        class="studio-toggle"
        :label="entry.name"
        :aria-pressed="isOpen(entry)"
        padding="1px 9px"
        flat
        no-caps
        @click="open(picked.current!, entry)"
      />
    </div>
    <p v-if="driver && driver.kind !== 'own' && !picked.entry" class="studio-hint" role="status">
      The app’s code or styles define this {{ driver.kind }}, so the Studio can’t tune it. Put it in
      a token file{{ loose ? ', or make a preset' : '' }}.
    </p>
    <q-btn
      v-if="loose"
      class="studio-toggle"
      label="Make a preset of it"
      flat
      no-caps
      @click="offeredElement = loose"
    />

    <template v-if="picked.around.length">
      <h3 class="studio-label">It is inside</h3>
      <div class="rows" role="group" aria-label="It is inside">
        <MotionRow
          v-for="({ el, title, motion }, index) in picked.around"
          :key="index"
          :name="title"
          :driver="motion.driver"
          @click="goUp(el)"
        />
      </div>
    </template>
  </div>
  <OwnValue
    v-if="driver?.kind === 'own' && !picked.entry"
    :found="picked.current!"
    :driver="driver"
  />
</template>

<style scoped>
.picked {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  padding: 14px 16px 12px;
  background: var(--ui-page);
  box-shadow: 0 1px var(--ui-line);
}

.picked > .studio-row:first-child {
  align-items: start;
}

.title {
  flex: 1;
  min-width: 0;
}

h2 {
  margin-top: 2px;
  font-size: 16px;
  line-height: 1.25;
  overflow-wrap: anywhere;
  text-wrap: pretty;
}

strong {
  color: var(--ui-text);
  font-weight: 600;
}

.rows {
  margin-inline: -6px;
}

.tokens {
  flex-wrap: wrap;
  gap: 6px;
}

.tokens .q-btn {
  min-height: 24px;
  font: 11.5px var(--ui-font-code);
}
</style>
