<script setup lang="ts">
import { nextTick, onMounted, onUnmounted, ref, shallowRef, useTemplateRef } from 'vue';
import { findPart } from '../../../quasar/index.ts';
import FilmPage from '../../filmstrips/FilmPage.vue';
import type { Film } from '../../filmstrips/shoot.ts';
import { isMotionReduced } from '../../shared/reduced-motion.ts';
import { onAnimationsStart, targetOf } from '../animation-starts.ts';
import { isLeftAlone, partNamed } from '../parts.ts';
import { afterPopupTimer } from '../popup-timer.ts';
import { motionsOf, type Way } from '../timings.ts';
import type { Scene } from './scenes.ts';
import { shootScreen } from './shoot-screen.ts';

const { scene, way } = defineProps<{ name: string; scene: Scene; way: Way }>();

/** How long Quasar may take to start a motion, and how long the page must be still to be at rest. */
const [MOST_FRAMES, RESTING_FRAMES] = [60, 4];

const part = partNamed(scene.part);
const options = { effect: 'Quasar’s own', ...(!isLeftAlone(part) && motionsOf(part, way)[0]) };
const layers = Object.keys(scene.layers);
const paints = Object.values(scene.layers);

const screen = useTemplateRef('screen');
const film = shallowRef<Film>();
const hasNothingToShoot = ref(isMotionReduced());
const isOpen = ref(false);
const Live = (): ReturnType<Scene['render']> => scene.render(isOpen.value);

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
const ofPart = (): Animation[] =>
  document.getAnimations().filter((each) => {
    const found = findPart(targetOf(each)!, each);
    return found?.family === part.family && each.playState !== 'finished';
  });

/** Quasar also keeps timers, and shows by its classes that they still run. */
async function comeToRest(): Promise<void> {
  const underWay = `.q-body--layout-animate, [class*='-enter-active']`;
  for (let still = 0; still < RESTING_FRAMES && screen.value; await nextFrame()) {
    const playing = ofPart();
    for (const animation of playing) animation.finish();
    still = playing.length > 0 || document.querySelector(underWay) ? 0 : still + 1;
  }
}

/** Only what has been told of has its final timing: a slide is timed afresh just after it is made. */
function shootIfPlaying(started: Animation[]): void {
  const subject = document.querySelector(layers.at(-1)!);
  const animations = ofPart();
  const lead = animations.find(
    (each) => started.includes(each) && targetOf(each)!.contains(subject),
  );
  if (lead && screen.value) film.value ??= shootScreen(screen.value, layers, lead, animations);
}

let stop: (() => void) | undefined;
onUnmounted(() => stop?.());
onMounted(async () => {
  await comeToRest();
  if (way === 'leave') {
    isOpen.value = true;
    await nextTick();
    if (part.preset) await afterPopupTimer();
    await comeToRest();
  }
  if (!screen.value) return;
  stop = onAnimationsStart(shootIfPlaying);
  isOpen.value = !isOpen.value;
  for (let frame = 0; frame < MOST_FRAMES && !film.value; frame++) await nextFrame();
  stop();
  hasNothingToShoot.value = !film.value;
});
</script>

<template>
  <FilmPage :name :options :film :has-nothing-to-shoot :is-group="false">
    <template #picture="{ frame }">
      <div class="members">
        <i v-for="(style, index) in frame?.members" :key="index" :class="paints[index]" :style />
      </div>
    </template>
    <template #note>Each box is drawn where Quasar’s own element was.</template>
    <div
      v-if="!film && !hasNothingToShoot"
      ref="screen"
      class="quasar-screen"
      :class="{ 'at-bottom': scene.isAtBottom }"
      inert
    >
      <Live />
    </div>
  </FilmPage>
</template>

<style scoped>
.quasar-screen {
  position: fixed;
  inset: 0;
  width: 300px;
  height: 240px;
  margin: auto;
  opacity: 0;
}

.at-bottom {
  margin-bottom: 0;
}

:global(body:has(.quasar-screen) > [id^='q-portal']) {
  opacity: 0;
}

.members {
  position: relative;
  width: 140px;
  height: 112px;
  overflow: hidden;
  border-radius: 8px;
  background: var(--ui-sunken);
}

i {
  position: absolute;
  border-radius: 4px;
}

.backdrop {
  background: rgb(20 12 50 / 30%);
}

.context {
  background: color-mix(in srgb, var(--ui-muted) 30%, transparent);
}

.subject {
  background: linear-gradient(#ff7a59 0 0) 100% 0 / 50% 50% no-repeat var(--ui-accent);
}
</style>
