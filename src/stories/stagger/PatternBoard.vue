<script setup lang="ts">
import { vAnimateGroup, type AnimateGroupOptions } from 'quasar-app-extension-animate';
import { parseTimes } from '../../utils/css-time.ts';
import { isMotionReduced } from '../shared/reduced-motion.ts';

defineProps<{ options: AnimateGroupOptions }>();

/** Under reduced motion no member waits, and no animation starts that could say so. */
const noDelay = isMotionReduced() ? '0' : '';

/** Labels a member with the delay that it was really given. */
function label({ target }: AnimationEvent): void {
  const member = target as HTMLElement;
  const delay = Math.round(parseTimes(getComputedStyle(member).animationDelay)[0]!);
  member.textContent = `${delay}`;
  member.style.setProperty('--lateness', `${Math.min(delay / 8, 100)}%`);
}
</script>

<template>
  <div class="board ui-card" @animationstart="label">
    <p class="ui-eyebrow">List</p>
    <p class="ui-eyebrow">Grid · delay in ms</p>
    <div v-animate-group="options" class="member-list">
      <div v-for="row in 7" :key="row" class="member" :class="{ odd: row % 2 }" v-text="noDelay" />
    </div>
    <div v-animate-group="options" class="member-grid">
      <div
        v-for="cell in 35"
        :key="cell"
        class="member"
        :class="{ odd: cell % 2 }"
        v-text="noDelay"
      />
    </div>
    <p v-if="noDelay" class="note ui-text manual-text">
      Under reduced motion all members show together, with no delay. The filmstrips show each
      pattern.
    </p>
  </div>
</template>

<style scoped>
.board {
  display: grid;
  grid-template: auto minmax(0, 1fr) / 1fr 3fr;
  gap: 8px clamp(16px, 4cqw, 40px);
  width: min(100%, 820px);
  height: clamp(260px, 100cqh, 460px);
  padding: clamp(12px, 2cqw, 20px);
}

.note {
  grid-column: 1 / -1;
  max-width: none;
  font-size: 14px;
}

.member-list,
.member-grid {
  display: grid;
  grid-auto-rows: minmax(0, 1fr);
  gap: clamp(4px, 1cqw, 8px);
}

.member-grid {
  grid-template-columns: repeat(7, minmax(0, 1fr));
}

@container (width < 560px) {
  .member-grid {
    grid-template-columns: repeat(5, minmax(0, 1fr));
  }
}

/* The later its turn, the warmer a member's colour. */
.member {
  display: grid;
  place-items: center;
  border-radius: 10px;
  background: color-mix(in oklch, #a996ff, #ffab8a var(--lateness, 0%));
  color: #17112f;
  font: 500 12px / 1 var(--ui-font-code);
}

/* What a `children` selector leaves out. */
.member:not([data-animate-state]) {
  background: var(--ui-line);
}
</style>
