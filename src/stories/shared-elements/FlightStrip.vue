<script setup lang="ts">
import { vAnimateShared } from 'quasar-app-extension-animate';
import { onMounted, ref, shallowRef, useTemplateRef, type CSSProperties } from 'vue';
import FilmPage from '../filmstrips/FilmPage.vue';
import { shares, type Film } from '../filmstrips/shoot.ts';
import { withPreset } from '../shared/presets.ts';
import { isMotionReduced } from '../shared/reduced-motion.ts';
import type { FlightOptions } from './flight-options.ts';
import { holdFlights, type HeldFlights } from './hold-flights.ts';

const props = defineProps<{ name: string; options: FlightOptions; startsOpen: boolean }>();

const { duration, easing } = withPreset(props.options);
const live = useTemplateRef('live');
const isOpen = ref(props.startsOpen);
const film = shallowRef<Film>();
const isShot = ref(isMotionReduced());

function stillOf(el: Element, parent: Element): CSSProperties {
  const [{ x, y, width, height }, origin] = [el, parent].map((each) =>
    each.getBoundingClientRect(),
  ) as [DOMRect, DOMRect];
  const { backgroundColor, borderRadius } = getComputedStyle(el);
  const px = (length: number): string => `${Math.round(length)}px`;
  const { opacity } = getComputedStyle(el.closest('animate-face') ?? el);
  const box = {
    left: px(x - origin.x),
    top: px(y - origin.y),
    width: px(width),
    height: px(height),
  };
  return { ...box, backgroundColor, borderRadius, opacity };
}

/** The first member of each picture is the surface, and the rest are in it. */
function shoot({ frame, run, seek, finish }: HeldFlights): Film {
  const frames = shares.map((share) => {
    seek(share);
    const contents = [...frame.querySelectorAll('b')].map((each) => stillOf(each, frame));
    const members = [stillOf(frame, live.value!), ...contents];
    return { time: Math.round(run.duration * share), members };
  });
  frame.parentElement!.style.opacity = '0';
  finish();
  return { run, frames };
}

onMounted(async () => {
  if (isShot.value) return;
  // Only what has been painted can fly.
  await new Promise(requestAnimationFrame);
  const held = holdFlights();
  isOpen.value = !isOpen.value;
  const flights = await held;
  film.value = flights && shoot(flights);
  isShot.value = true;
});
</script>

<template>
  <FilmPage
    :name
    :options="{ effect: 'container transform', duration, easing }"
    :film
    :has-nothing-to-shoot="isShot && !film"
    :is-group="false"
  >
    <template #picture="{ frame }">
      <div class="members">
        <span class="end card" /><span class="end page" />
        <i v-if="frame" :style="frame.members[0]">
          <i v-for="(style, at) in frame.members.slice(1)" :key="at" :style />
        </i>
      </div>
    </template>
    <template #note>The outlines are the card and its page.</template>
    <div v-if="!isShot" ref="live" class="members live" aria-hidden="true">
      <div
        :key="`${isOpen}`"
        v-animate-shared="{ id: name, ...options }"
        :class="isOpen ? 'page' : 'card'"
      >
        <b v-for="line in isOpen ? 4 : 1" :key="line">&#8203;</b>
      </div>
    </div>
  </FilmPage>
</template>

<style scoped>
.members {
  position: relative;
  width: 140px;
  height: 112px;
}

.members > *,
i {
  position: absolute;
  overflow: hidden;
}

.card {
  inset: 80px 100px 0 0;
  border-radius: 16px;
}

.page {
  inset: 0 0 16px 48px;
  border-radius: 6px;
}

.end {
  border: 1px dashed var(--ui-line);
}

/* Unseen, but not by its opacity or its visibility, since nothing would fly then. */
.live {
  position: fixed;
  top: 20px;
  left: 20px;
  mask: linear-gradient(transparent, transparent);
}

.live .card {
  background: #ff7a59;
}

.live .page {
  background: var(--ui-accent);
}

b {
  display: block;
  height: 8px;
  margin: 12px 10px;
  border-radius: 4px;
  background: white;
}

.page b:first-child {
  height: 20px;
}

.page b {
  margin-block: 9px;
}
</style>
