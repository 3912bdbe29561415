<script setup lang="ts">
import { vAnimateGroup, type AnimateGroupOptions } from 'quasar-app-extension-animate';
import { onMounted, onUnmounted, ref, shallowRef, useTemplateRef } from 'vue';
import { stateOf } from '../play/expectations.ts';
import { playedAtOnce } from '../shared/presets.ts';
import { isMotionReduced } from '../shared/reduced-motion.ts';
import FilmPage from './FilmPage.vue';
import { placeOf, shoot, type Film } from './shoot.ts';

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
  <FilmPage
    :name
    :options
    :film
    :has-nothing-to-shoot
    :is-group="columns * rows > 1"
    :style="{ '--columns': columns }"
  >
    <template #picture="{ frame }">
      <div class="members" :class="{ staged: subject }">
        <i
          v-for="(style, member) in frame?.members"
          :key="member"
          :style="[style, places[member]]"
        />
      </div>
      <div v-if="frame && columns === 1 && !subject" class="compass" :style="frame.compass" />
    </template>
    <template #note>
      <template v-if="columns === 1 && !subject"
        >The dot shows which way the shape has gone.</template
      >
      Change a control to shoot it again.
    </template>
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
  </FilmPage>
</template>

<style scoped>
/* No smaller than a lone shape, so that one which collapses is seen to close towards its start. */
.members {
  display: grid;
  grid-template-columns: repeat(var(--columns), auto);
  place-content: start;
  gap: 4px;
  min-width: 102px;
  min-height: 64px;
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
</style>
