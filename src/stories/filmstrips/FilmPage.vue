<script setup lang="ts">
import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import { isMotionReduced } from '../shared/reduced-motion.ts';
import FilmHeader from './FilmHeader.vue';
import { shares, type Film } from './shoot.ts';

defineProps<{
  name: string;
  options: AnimateGroupOptions;
  film?: Film;
  isGroup: boolean;
  hasNothingToShoot: boolean;
}>();

const msPerPixel = 16;
</script>

<!-- The slot `picture` draws a frame, `note` adds to the legend, and the default one plays unseen. -->
<template>
  <main class="film-page">
    <FilmHeader :name :options :film :is-group />
    <ol class="filmstrip ui-bare-list" :aria-busy="!film && !hasNothingToShoot">
      <li v-for="(share, index) in shares" :key="share" class="frame ui-card">
        <div class="picture"><slot name="picture" :frame="film?.frames[index]" /></div>
        <p v-if="film" class="moment" dir="ltr">
          <span
            class="clock"
            :style="{ width: `${Math.round(film.frames[index]!.time / msPerPixel)}px` }"
          />
          <b>{{ film.frames[index]!.time }}ms</b> {{ Math.round(share * 100) }}%
        </p>
      </li>
    </ol>
    <p v-if="hasNothingToShoot" class="ui-text manual-text" role="status">
      Nothing played, so there are no frames:
      {{
        isMotionReduced()
          ? 'your system asks for reduced motion.'
          : 'the effect takes no time, or its CSS is not loaded.'
      }}
    </p>
    <p v-else class="ui-text manual-text">
      The real animation, stopped at eight moments. The bar is the time since the trigger.
      <slot name="note" />
    </p>
    <slot />
  </main>
</template>

<style scoped>
.film-page {
  position: relative;
  display: grid;
  grid-template: auto 1fr auto / minmax(0, 1fr);
  gap: 16px;
  min-height: 100dvh;
  padding: 20px;
  overflow: clip;
}

.filmstrip {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  grid-auto-rows: minmax(172px, 1fr);
  gap: 8px;
}

@media (width < 640px) {
  .filmstrip {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
}

.frame {
  display: grid;
  grid-template: minmax(0, 1fr) 28px / minmax(0, 1fr);
  overflow: hidden;
  border-radius: 12px;
}

.picture {
  position: relative;
  display: grid;
  place-content: center;
  overflow: hidden;
}

.moment {
  position: relative;
  display: flex;
  justify-content: space-between;
  margin: 0;
  padding-inline: 10px;
  border-top: 1px solid var(--ui-line);
  background: var(--ui-surface);
  color: var(--ui-muted);
  font: 12px / 27px var(--ui-font-code);
}

b {
  color: var(--ui-text);
  font-weight: 500;
}

/* To a fixed scale, so that a changed duration shows in the picture too. */
.clock {
  position: absolute;
  bottom: 100%;
  left: 0;
  height: 4px;
  background: var(--ui-muted);
}

.ui-text {
  max-width: none;
  font-size: 13px;
}
</style>
