<script setup lang="ts">
import { AnimateRouterView } from 'quasar-app-extension-animate';
import { nextTick, onMounted, ref, shallowRef, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import FilmPage from '../filmstrips/FilmPage.vue';
import { shares, type Film } from '../filmstrips/shoot.ts';
import { isMotionReduced } from '../shared/reduced-motion.ts';
import { recordChange, stillAt, type PageChange } from './record-change.ts';

const { isBack } = defineProps<{ name: string; preset: string; isBack: boolean }>();

const router = useRouter();
const live = useTemplateRef('live');
const isReady = ref(false);
const film = shallowRef<Film>();
const hasNothingToShoot = isMotionReduced();

/** The two pages, in the order of the history. */
const colours = ['var(--ui-accent)', '#ff7a59'];

function toFilm({ leave, enter }: PageChange): Film {
  const turn = leave.run.duration;
  const length = turn + enter.run.delay + enter.run.duration;
  const [from, to] = isBack ? colours.toReversed() : colours;
  const frames = shares.map((share) => {
    const time = length * share;
    const page =
      time < turn
        ? { ...stillAt(leave, time), background: from }
        : { ...stillAt(enter, time - turn), background: to };
    return { time: Math.round(time), members: [page] };
  });
  return { run: enter.run, exit: leave.run, frames };
}

onMounted(async () => {
  if (hasNothingToShoot) return;
  await router.push('/');
  if (isBack) await router.push('/next');
  isReady.value = true;
  await nextTick();
  const change = recordChange(live.value!);
  if (isBack) router.back();
  else void router.push('/next');
  film.value = toFilm(await change);
});
</script>

<template>
  <FilmPage :name :options="{ preset }" :film :has-nothing-to-shoot :is-group="false">
    <template #picture="{ frame }">
      <div class="members"><i v-if="frame" :style="frame.members[0]" /></div>
    </template>
    <template #note>One page leaves, and the other enters. The outline is their place.</template>
    <div v-if="isReady && !film" ref="live" class="members live" aria-hidden="true">
      <AnimateRouterView :preset style="height: 100%" />
    </div>
  </FilmPage>
</template>

<style scoped>
.members {
  width: 112px;
  height: 84px;
  border-radius: 6px;
  outline: 1px solid var(--ui-line);
  outline-offset: 2px;
}

i {
  position: relative;
  display: block;
  height: 100%;
  border-radius: inherit;
}

.live {
  position: absolute;
  opacity: 0;
  pointer-events: none;
}
</style>
