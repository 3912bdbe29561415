<script setup lang="ts">
import { computed, type CSSProperties } from 'vue';
import { inMs } from '../controls/wording.ts';
import type { Run } from './runs.ts';

/** A crowd in view would only repeat the picture. */
const MOST_ROWS = 40;

const { length, time } = defineProps<{
  runs: Run[];
  /** The same items in the scene beside the draft. */
  baseline: Run[];
  length: number;
  time: number;
  isCompact?: boolean;
}>();
defineEmits<{ seek: [time: number] }>();

const share = (ms: number): string => `${length ? (ms / length) * 100 : 0}%`;
const spanOf = ({ delay, duration }: Run): CSSProperties => ({
  insetInlineStart: share(delay),
  width: share(duration),
});
const position = computed(() => Math.round(time));
</script>

<template>
  <div class="timeline" :class="{ compact: isCompact }">
    <div class="line">
      <span class="clock" dir="ltr">{{ position }}</span>
      <q-slider
        :model-value="position"
        :min="0"
        :max="length || 1"
        :step="10"
        :disable="!length"
        aria-label="Scrubber"
        :aria-valuetext="inMs(time)"
        thumb-size="16px"
        track-size="3px"
        dense
        @update:model-value="$emit('seek', $event ?? 0)"
      />
      <span class="times" dir="ltr">{{ inMs(length) }}</span>
    </div>
    <ol
      class="ui-bare-list"
      aria-label="Each item’s delay and run"
      :tabindex="isCompact ? 0 : undefined"
    >
      <li v-for="(run, index) in runs.slice(0, MOST_ROWS)" :key="index" class="line">
        <span class="ellipsis">{{ run.label }}</span>
        <span class="lane">
          <i class="wait" :style="{ width: share(run.delay) }" />
          <i class="run" :style="spanOf(run)" />
          <i v-if="baseline[index]" class="baseline" :style="spanOf(baseline[index])" />
          <i class="playhead" :style="{ insetInlineStart: share(time) }" />
        </span>
        <span class="times" dir="ltr">
          {{ Math.round(run.delay) }} + {{ Math.round(run.duration) }}
        </span>
      </li>
      <li v-if="runs.length > MOST_ROWS" class="studio-hint">
        And {{ runs.length - MOST_ROWS }} more.
      </li>
    </ol>
    <p v-if="!isCompact" class="legend studio-hint">
      <span><i class="wait" /> delay</span>
      <span><i class="run" /> run</span>
      <span v-if="baseline.length"><i class="baseline" /> saved</span>
    </p>
  </div>
</template>

<style scoped>
.line {
  display: grid;
  grid-template-columns: 52px minmax(0, 1fr) 76px;
  align-items: center;
  gap: 10px;
  color: var(--ui-muted);
  font-size: 12px;
}

.compact {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}

.compact .line {
  grid-template-columns: min(28%, 190px) minmax(0, 1fr) 76px;
}

/* Both keep room for the scrollbar, so that the scrubber lines up with the rows. */
.compact > * {
  overflow: hidden;
  scrollbar-gutter: stable;
  scrollbar-width: thin;
}

.compact ol {
  overflow-y: auto;
}

.clock,
.times {
  font: 11px var(--ui-font-code);
  white-space: nowrap;
}

.clock {
  justify-self: start;
  color: var(--ui-text);
}

.times {
  justify-self: end;
}

.lane {
  position: relative;
  height: 20px;
}

.lane i {
  position: absolute;
}

.wait {
  top: 8px;
  border-top: 2px dotted var(--ui-muted);
  opacity: 0.6;
}

.run {
  top: 4px;
  height: 10px;
  border-radius: 3px;
  background: var(--ui-accent);
}

.baseline {
  top: 16px;
  height: 2px;
  background: var(--ui-cool);
}

.playhead {
  width: 2px;
  height: 100%;
  margin-inline-start: -1px;
  background: var(--ui-warm);
}

.legend,
.legend span {
  display: flex;
  align-items: center;
  gap: 6px;
}

.legend {
  gap: 16px;
  margin-top: 6px;
  margin-inline-start: 62px;
  font-size: 11px;
}

.legend i {
  width: 16px;
}
</style>
