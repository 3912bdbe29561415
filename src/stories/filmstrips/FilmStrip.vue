<script setup lang="ts">
import { vAnimateGroup, type AnimateGroupOptions } from 'quasar-app-extension-animate';
import { onMounted, onUnmounted, ref, shallowRef, useTemplateRef } from 'vue';
import { stateOf } from '../play/expectations.ts';
import { playedAtOnce } from '../shared/presets.ts';
import { isMotionReduced } from '../shared/reduced-motion.ts';
import FilmHeader from './FilmHeader.vue';
import { placeOf, shares, shoot, type Film } from './shoot.ts';

const {
  columns = 1,
  rows = 1,
  subject = '',
} = defineProps<{
  name: string;
  options: AnimateGroupOptions;
  columns?: number;
  rows?: number;
  /** A selector for what moves in the slot, whose scene then plays in place of the group. */
  subject?: string;
}>();

const msPerPixel = 16;

const live = useTemplateRef('live');
const film = shallowRef<Film>();
const hasNothingToShoot = ref(!!subject && isMotionReduced());
/** Where the slot's scene has put each member. */
const places = shallowRef<Record<string, string>[]>([]);

/** The effect really plays, unseen, until all its members have started. */
function shootWhenRunning(): void {
  const members = [...(live.value?.querySelectorAll<HTMLElement>(subject || 'i') ?? [])];
  if (film.value || members.length === 0) return;
  if (subject) places.value = members.map(placeOf);
  if (members.every((member) => member.getAnimations().length > 0)) film.value = shoot(members);
  else hasNothingToShoot.value = members.every((member) => stateOf(member) === 'done');
}

const observer = new MutationObserver(shootWhenRunning);
onMounted(() => {
  observer.observe(live.value!, { subtree: true, attributes: true });
  shootWhenRunning();
});
onUnmounted(() => observer.disconnect());
</script>

<template>
  <main class="film-page" :style="{ '--columns': columns }">
    <FilmHeader :name :options :film :is-group="columns * rows > 1" />
    <ol class="filmstrip ui-bare-list" :aria-busy="!film && !hasNothingToShoot">
      <li v-for="(share, index) in shares" :key="share" class="frame ui-card">
        <div class="picture">
          <div class="members" :class="{ staged: subject }">
            <i
              v-for="(style, member) in film?.frames[index]?.members"
              :key="member"
              :style="[style, places[member]]"
            />
          </div>
          <div
            v-if="film && columns === 1 && !subject"
            class="compass"
            :style="film.frames[index]?.compass"
          />
        </div>
        <p v-if="film" class="moment" dir="ltr">
          <span
            class="clock"
            :style="{ width: `${Math.round(film.frames[index]!.time / msPerPixel)}px` }"
          />
          <b>{{ film.frames[index]!.time }}ms</b> {{ Math.round(share * 100) }}%
        </p>
      </li>
    </ol>
    <p v-if="hasNothingToShoot" class="ui-text" role="status">
      Nothing played, so there are no frames:
      {{
        isMotionReduced()
          ? 'your system asks for reduced motion.'
          : 'the effect takes no time, or its CSS is not loaded.'
      }}
    </p>
    <p v-else class="ui-text">
      The real animation, stopped at eight moments. The bar is the time since the trigger.
      <template v-if="columns === 1 && !subject"
        >The dot shows which way the shape has gone.</template
      >
      Change a control to shoot it again.
    </p>
    <div v-if="!film && subject" ref="live" class="live staged" aria-hidden="true"><slot /></div>
    <div
      v-else-if="!film"
      ref="live"
      v-animate-group="playedAtOnce(options)"
      class="members live"
      aria-hidden="true"
    >
      <i v-for="member in columns * rows" :key="member" />
    </div>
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

.members {
  display: grid;
  grid-template-columns: repeat(var(--columns), auto);
  gap: 4px;
}

.staged {
  position: relative;
  width: 132px;
  height: 84px;
}

.staged > i {
  position: absolute;
  border-radius: 4px;
}

.live {
  position: absolute;
  opacity: 0;
  pointer-events: none;
}

/* Marked in one corner, so that a flip or a turn shows. */
i {
  width: calc(2px + 100px / var(--columns));
  height: calc(4px + 60px / var(--columns));
  border-radius: calc(10px / var(--columns));
  background: linear-gradient(#ff7a59 0 0) 0 0 / 50% 50% no-repeat var(--ui-accent);
}

/* Some effects leave the frame at once. This still shows which way, and how far. */
.compass {
  position: absolute;
  inset: calc(50% - 3px);
  border-radius: 50%;
  background: var(--ui-text);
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
