<script setup lang="ts">
import {
  vAnimateList,
  type AnimateGroupOptions,
  type AnimateListOptions,
} from 'quasar-app-extension-animate';
import { nextTick, onMounted, ref, shallowRef, useTemplateRef } from 'vue';
import FilmPage from '../filmstrips/FilmPage.vue';
import type { Film } from '../filmstrips/shoot.ts';
import { optionsOfWay, withPreset } from '../shared/presets.ts';
import { changeStarted } from './change-started.ts';
import { shootList } from './shoot-list.ts';

/** Each row is named by its length. */
const props = defineProps<{
  name: string;
  options: AnimateListOptions;
  before: number[];
  after: number[];
}>();

/** The heading is that of the rows that come, or else of those that go, or else of the glide. */
function describeChange(): AnimateGroupOptions {
  const { options, before, after } = props;
  if (after.some((row) => !before.includes(row))) return optionsOfWay(options, 'enter');
  const all: AnimateListOptions = withPreset(options);
  if (after.length < before.length) {
    return { ...optionsOfWay(options, 'leave'), stagger: all.exitStagger };
  }
  return { effect: 'rows glide', duration: all.duration, easing: all.easing };
}

const live = useTemplateRef('live');
const rows = ref(props.before);
const film = shallowRef<Film>();
const isShot = ref(false);

onMounted(async () => {
  await nextTick();
  rows.value = props.after;
  await changeStarted();
  film.value = shootList(live.value!);
  isShot.value = true;
});
</script>

<template>
  <FilmPage
    :name
    :options="describeChange()"
    :film
    :has-nothing-to-shoot="isShot && !film"
    is-group
  >
    <template #picture="{ frame }">
      <div class="members">
        <i v-for="(style, member) in frame?.members" :key="member" :style />
      </div>
    </template>
    <template #note>Change a control to shoot it again.</template>
    <div v-if="!isShot" ref="live" v-animate-list="options" class="live" aria-hidden="true">
      <b
        v-for="row in rows"
        :key="row"
        :class="{ changes: !before.includes(row) || !after.includes(row) }"
        :style="{ width: `${row * 20}px` }"
      />
    </div>
  </FilmPage>
</template>

<style scoped>
.members {
  position: relative;
  width: 114px;
  height: 108px;
}

i {
  position: absolute;
  box-sizing: border-box;
  border-radius: 4px;
}

/* Unseen, but not by its opacity, which is copied. */
.live {
  position: absolute;
  top: 20px;
  display: grid;
  gap: 6px;
  width: 114px;
  padding: 6px;
  border: 1px solid var(--ui-line);
  visibility: hidden;
}

b {
  height: 14px;
  background: var(--ui-accent);
}

.changes {
  background: #ff7a59;
}
</style>
