<script setup lang="ts">
import type { CSSProperties } from 'vue';
import type { Ghost } from './ghosts.ts';

/** Drawn over the frame, so that nothing is added to the app. The farthest from rest stands out. */
const { scale } = defineProps<{ ghosts: Ghost[]; scale: number; isExit: boolean }>();

function styleOf({ middle, size, transform, radius, opacity }: Ghost): CSSProperties {
  return {
    left: `${middle[0]}px`,
    top: `${middle[1]}px`,
    width: `${size[0]}px`,
    height: `${size[1]}px`,
    transform,
    borderRadius: radius,
    '--shown': opacity,
  };
}
</script>

<template>
  <div class="ghosts" aria-hidden="true">
    <div :style="{ scale, '--line': `${1 / scale}px` }">
      <i
        v-for="(ghost, index) in ghosts"
        :key="index"
        :class="{ away: index === (isExit ? ghosts.length - 1 : 0) }"
        :style="styleOf(ghost)"
        data-testid="ghost"
      />
    </div>
  </div>
</template>

<style scoped>
.ghosts {
  position: absolute;
  inset: 0;
  overflow: hidden;
  pointer-events: none;
}

.ghosts > div {
  transform-origin: 0 0;
}

/* Two colours in both schemes, since they lie on the app's colours and not on ours. */
i {
  position: absolute;
  translate: -50% -50%;
  box-shadow:
    0 0 0 var(--line) #7c5cff,
    0 0 0 calc(2 * var(--line)) rgb(255 255 255 / 55%);
  opacity: calc(0.35 + 0.3 * var(--shown));
}

.away {
  background: rgb(124 92 255 / 12%);
  box-shadow:
    0 0 0 calc(2 * var(--line)) #7c5cff,
    0 0 0 calc(3 * var(--line)) rgb(255 255 255 / 70%);
  opacity: 1;
}
</style>
