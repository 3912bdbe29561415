<script setup lang="ts">
import { reactive } from 'vue';
import IconButton from '../controls/IconButton.vue';
import SegmentedControl from '../controls/SegmentedControl.vue';
import type { Run } from './runs.ts';
import RunTimeline from './RunTimeline.vue';
import type { Playhead } from './use-playhead.ts';

const props = defineProps<{
  playhead: Playhead;
  runs: Run[];
  baseline?: Run[];
  length: number;
  /** Why there is no timeline to show. */
  stillness?: string;
  caption?: string;
  /** Keeps one height, so that the stage above doesn't resize with the number of rows. */
  isCompact?: boolean;
}>();
defineEmits<{ replay: [] }>();

const clock = reactive(props.playhead);
const speeds = [1, 0.5, 0.25, 0.1].map((value) => ({ value, label: `${value}×` }));

function toggleLoop(): void {
  clock.loops = !clock.loops;
  if (clock.loops) clock.replay();
}
</script>

<template>
  <div class="player-panel ui-card">
    <div class="transport studio-row">
      <q-btn
        :icon="clock.isPlaying ? 'pause' : 'play_arrow'"
        :aria-label="clock.isPlaying ? 'Pause' : 'Play'"
        color="primary"
        padding="7px"
        round
        unelevated
        @click="clock.toggle"
      />
      <IconButton icon="replay" label="Replay" @click="$emit('replay')" />
      <IconButton icon="repeat" label="Loop" :aria-pressed="clock.loops" @click="toggleLoop" />
      <span class="caption studio-hint" data-testid="caption">{{ caption }}</span>
      <slot />
      <SegmentedControl v-model="clock.speed" label="Speed" dir="ltr" :options="speeds" />
    </div>
    <div :class="{ 'fixed-height': isCompact }">
      <p v-if="stillness" class="studio-hint" role="status">{{ stillness }}</p>
      <RunTimeline
        v-else
        :runs="runs"
        :baseline="baseline ?? []"
        :length="length"
        :time="Math.min(clock.time, length)"
        :is-compact="isCompact"
        @seek="clock.seek"
      />
    </div>
  </div>
</template>

<style scoped>
.player-panel {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  padding: 10px 14px;
  border-radius: 14px;
}

.transport {
  flex-wrap: wrap;
  gap: 4px;
}

.caption {
  flex: 1;
  padding-inline: 6px;
}

.fixed-height {
  display: grid;
  grid-template: 104px / minmax(0, 1fr);
}

p {
  place-self: center;
  text-align: center;
}
</style>
