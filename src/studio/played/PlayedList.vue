<script setup lang="ts">
import { computed, onUnmounted, ref, shallowRef, watchEffect } from 'vue';
import { isCounted, shareOnTokens, type Motion } from '../../inspect/index.ts';
import { isOutOfReach, page, played } from '../app/connection.ts';
import IconButton from '../controls/IconButton.vue';
import { counted } from '../controls/wording.ts';
import MotionRow from '../pick/MotionRow.vue';
import { whatMoves } from '../pick/titles.ts';
import { usePicked } from '../pick/use-picked.ts';
import { pointedMotion } from './pointed.ts';

const { search } = defineProps<{ search: string }>();

const { picked, pickMotion } = usePicked();

// A row must not move away from under the pointer, or from the keyboard's focus.
const isPointedAt = ref(false);
const hasKeyboard = ref(false);
const shown = shallowRef<Motion[]>([]);
watchEffect(() => {
  if (!isPointedAt.value && !hasKeyboard.value) shown.value = played.value;
});
onUnmounted(() => (pointedMotion.value = undefined));

const share = computed(() => shareOnTokens(shown.value));
const percent = computed(() => Math.floor((share.value.onTokens / (share.value.total || 1)) * 100));

function detailOf(motion: Motion): string {
  if (!isCounted(motion)) return 'loops';
  if (!motion.part) return whatMoves(motion);
  return motion.count > 1 ? counted(motion.count, 'element') : '';
}

/** The newest first, so that what the designer has just done is in sight. */
const rows = computed(() => {
  const wanted = search.trim().toLowerCase();
  const matches = (motion: Motion): boolean =>
    `${motion.name} ${JSON.stringify(motion.driver)}`.toLowerCase().includes(wanted);
  return shown.value.filter(matches).reverse();
});

function onFocus({ type, target }: FocusEvent): void {
  hasKeyboard.value = type === 'focusin' && (target as Element).matches(':focus-visible');
}
</script>

<template>
  <section class="played" aria-label="What played">
    <div class="share">
      <h2 class="studio-label">What played</h2>
      <IconButton
        icon="clear_all"
        label="Clear the list"
        :disable="!shown.length"
        @click="page?.inspector.clear()"
      />
      <template v-if="share.total">
        <p data-testid="share">
          <strong class="ui-subheading">{{ percent }}%</strong>
          {{ share.onTokens }} of {{ share.total }} follow the tokens
        </p>
        <div class="meter" aria-hidden="true"><i :style="{ width: `${percent}%` }" /></div>
      </template>
    </div>
    <div
      class="rows"
      role="group"
      aria-label="Motions"
      @pointerenter="isPointedAt = rows.length > 0"
      @pointerleave="isPointedAt = false"
      @focusin="onFocus"
      @focusout="onFocus"
    >
      <MotionRow
        v-for="motion in rows"
        :key="motion.id"
        :name="motion.name"
        :driver="motion.driver"
        :detail="detailOf(motion)"
        :is-active="!picked?.el && picked?.current?.motion.id === motion.id"
        @click="pickMotion(motion)"
        @pointerenter="pointedMotion = motion"
        @pointerleave="pointedMotion = undefined"
      />
      <p v-if="rows.length === 0" class="studio-hint">
        <template v-if="shown.length">No motion matches. Try fewer letters.</template>
        <template v-else-if="isOutOfReach">The app can’t be read. Reload it to go on.</template>
        <template v-else>
          Nothing has played yet. Use the app: scroll, hover, open a menu. Each kind of motion shows
          up here, with what drives it.
        </template>
      </p>
    </div>
  </section>
</template>

<style scoped>
.played {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  gap: 8px;
  margin-inline: -10px;
}

.share {
  display: grid;
  grid-template-columns: 1fr auto;
  align-items: center;
  padding-inline: 20px 10px;
}

.share p {
  grid-column: 1 / -1;
  margin: -4px 0 6px;
  color: var(--ui-muted);
  font-size: 12px;
  white-space: nowrap;
}

strong {
  margin-inline-end: 4px;
  color: var(--ui-text);
  font-size: 22px;
}

.meter {
  grid-column: 1 / -1;
  height: 4px;
  margin-inline-end: 10px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--ui-line);
}

.meter i {
  display: block;
  height: 100%;
  background: var(--ui-cool);
}

.rows {
  padding: 0 10px 12px;
  overflow: auto;
  scrollbar-width: thin;
}

.rows > p {
  padding: 0 10px;
}

@media (width < 1080px) {
  .played {
    grid-template: auto / auto minmax(0, 1fr);
    align-items: center;
    margin: 0;
  }

  .share {
    padding: 0;
  }

  .rows {
    display: flex;
    padding: 0;
  }

  .rows > .q-item {
    flex: none;
    max-width: 240px;
  }

  .rows :deep(.name) {
    -webkit-line-clamp: 1;
  }
}

@media (width < 720px) {
  .played {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
