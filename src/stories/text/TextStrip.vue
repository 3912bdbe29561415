<script setup lang="ts">
import { AnimateText, type AnimateGroupOptions } from 'quasar-app-extension-animate';
import { onMounted, onUnmounted, ref, shallowRef, useTemplateRef, type CSSProperties } from 'vue';
import FilmPage from '../filmstrips/FilmPage.vue';
import { placeOf, shoot, type Film } from '../filmstrips/shoot.ts';
import { stateOf } from '../play/expectations.ts';

defineProps<{ name: string; options: AnimateGroupOptions & { mask?: boolean } }>();

const live = useTemplateRef('live');
const film = shallowRef<Film>();
const hasNothingToShoot = ref(false);
/** For each piece: its place and colour, and the edge that it comes from behind. */
const pieces = shallowRef<{ look: CSSProperties; clipPath: string }[]>([]);

function shootWhenRunning(): void {
  if (film.value) return;
  const members = [...live.value!.querySelectorAll<HTMLElement>('.motion-pieces .animated')];
  hasNothingToShoot.value = stateOf(live.value!.firstElementChild!) === 'done';
  if (!members[0]?.getAnimations().length) return;
  pieces.value = members.map((el) => ({
    look: { ...placeOf(el), background: getComputedStyle(el).color },
    clipPath: getComputedStyle(el.parentElement!).clipPath,
  }));
  film.value = shoot(members);
}

const observer = new MutationObserver(shootWhenRunning);
onMounted(() => {
  observer.observe(live.value!, { subtree: true, attributes: true });
  shootWhenRunning();
});
onUnmounted(() => observer.disconnect());
</script>

<template>
  <FilmPage :name :options :film :has-nothing-to-shoot is-group>
    <template #picture="{ frame }">
      <div class="members">
        <div
          v-for="(style, at) in frame?.members"
          :key="at"
          :style="{ clipPath: pieces[at]!.clipPath }"
        >
          <i :style="[style, pieces[at]!.look]" />
        </div>
      </div>
    </template>
    <template #note>Change a control to shoot it again.</template>
    <div v-if="!film" ref="live" class="live" aria-hidden="true">
      <AnimateText v-bind="options" tag="p" trigger="mount">
        Go at <em>low tide,</em><br />by two
      </AnimateText>
    </div>
  </FilmPage>
</template>

<style scoped>
.members,
.live {
  position: relative;
  width: 132px;
  height: 84px;
}

.members > div {
  position: absolute;
  inset: 0;
}

i {
  position: absolute;
  border-radius: 4px;
}

.live {
  position: absolute;
  opacity: 0;
  pointer-events: none;
}

/* Each letter of this font is a whole 12px wide, on any machine. */
p {
  margin: 0;
  color: var(--ui-accent);
  font: 20px / 28px 'Geist Mono Variable';
}

em {
  color: #ff7a59;
  font-style: normal;
}
</style>
