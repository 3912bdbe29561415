<script setup lang="ts">
import { ref, watch } from 'vue';
import ArtWork from '../../ui/ArtWork.vue';
import LineIcon from '../shared/LineIcon.vue';
import { isMotionReduced } from '../shared/reduced-motion.ts';
import ReplayButton from '../shared/ReplayButton.vue';
import { useSharedClock } from './use-shared-clock.ts';

/** Effects side by side, on one clock. */
const names = defineModel<string[]>({ required: true });

const durations = [400, 800, 1600, 3200];
const duration = ref(800);
const { progress, play, seek } = useSharedClock(0.37);

watch([() => names.value.length, duration], ([count]) => {
  if (count > 1 && !isMotionReduced()) play(duration.value);
});

const remove = (name: string): void =>
  void (names.value = names.value.filter((other) => other !== name));
const onScrub = ({ target }: Event): void =>
  seek((target as HTMLInputElement).valueAsNumber / duration.value);
</script>

<template>
  <section class="compare-tray ui-card" aria-label="Comparison">
    <ul class="ui-bare-list" :style="{ '--progress': progress }">
      <li v-for="name in names" :key="name">
        <div class="lane ui-dots manual-demo"><ArtWork class="animated" :class="name" /></div>
        <p>
          <span>{{ name }}</span>
          <button type="button" :aria-label="`Remove ${name}`" @click="remove(name)">
            <LineIcon name="close" />
          </button>
        </p>
      </li>
      <li v-if="names.length === 1" class="hint">Add up to three more, to play them in step.</li>
    </ul>
    <div class="transport">
      <ReplayButton label="Play" @click="play(duration)" />
      <input
        type="range"
        aria-label="Time"
        :max="duration"
        :value="progress * duration"
        @input="onScrub"
      />
      <span class="time">{{ Math.round(progress * duration) }} of</span>
      <select v-model="duration" aria-label="Duration">
        <option v-for="ms in durations" :key="ms" :value="ms">{{ ms }}ms</option>
      </select>
    </div>
  </section>
</template>

<style scoped>
.compare-tray {
  position: sticky;
  bottom: 12px;
  z-index: 2;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  padding: 12px;
  border-color: var(--ui-accent);
  box-shadow: 0 8px 48px rgb(20 12 50 / 35%);
}

ul {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: clamp(4px, 1vw, 12px);
}

.lane {
  display: grid;
  place-items: center;
  height: clamp(96px, 22dvh, 200px);
  overflow: hidden;
  border-radius: 10px;
}

/* Paused, and moved by its delay. What is important outweighs the rules for reduced motion. */
.art-work {
  width: min(96px, 60%);
  border-radius: 10px;
  opacity: 1;
  animation-duration: 1s !important;
  animation-delay: calc(var(--progress) * -1s) !important;
  animation-play-state: paused;
}

p {
  display: flex;
  align-items: center;
  justify-content: space-between;
  margin: 0;
  font-size: 13px;
  font-weight: 500;
}

p span {
  overflow: hidden;
  text-overflow: ellipsis;
}

p button {
  display: grid;
  padding: 8px;
  border: 0;
  border-radius: 8px;
  background: none;
  color: var(--ui-muted);
  cursor: pointer;
}

.hint {
  align-self: center;
  color: var(--ui-muted);
  text-align: center;
}

.transport {
  display: flex;
  align-items: center;
  gap: 10px;
  font-size: 13px;
}

input {
  flex: 1;
  width: 0;
  accent-color: var(--ui-accent);
}

.time {
  min-width: 7ch;
  color: var(--ui-muted);
  font-variant-numeric: tabular-nums;
  text-align: end;
}

select {
  height: 36px;
  padding-inline: 8px;
  border: 1px solid var(--ui-line);
  border-radius: 10px;
  background: var(--ui-surface);
  color: var(--ui-text);
}

/* Four in a row would cut their names short. */
@media (width < 520px) {
  ul {
    grid-auto-flow: row;
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }

  .lane {
    height: 88px;
  }
}
</style>
