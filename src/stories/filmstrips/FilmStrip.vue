<script setup lang="ts">
import { vAnimateGroup, type AnimateGroupOptions } from 'quasar-app-extension-animate';
import { onMounted, ref, useTemplateRef, type CSSProperties } from 'vue';
import { runOf, seek, skipToEnd } from '../play/clock.ts';
import { poseOf } from '../play/pose.ts';

const { columns = 1, rows = 1 } = defineProps<{
  options: AnimateGroupOptions;
  columns?: number;
  rows?: number;
}>();

/** Shares of the whole run. They are uneven, so that no effect that swings is at rest in all. */
const shares = [0, 0.11, 0.24, 0.37, 0.56, 0.74, 0.9];
const msPerPixel = 16;

const live = useTemplateRef('live');
const frames = ref<{ members: CSSProperties[]; compass: CSSProperties }[]>([]);
const length = ref(0);

function styleOf(el: Element): CSSProperties {
  const { transformOrigin, backfaceVisibility } = getComputedStyle(el);
  return { ...poseOf(el), transformOrigin, backfaceVisibility } as CSSProperties;
}

/** Points from the middle of the frame to a lone member, on a scale that fits 3000px in. */
function compassOf(el: Element): CSSProperties {
  const [box, rest] = [el.getBoundingClientRect(), el.parentElement!.getBoundingClientRect()];
  const x = box.x + box.width / 2 - (rest.x + rest.width / 2);
  const y = box.y + box.height / 2 - (rest.y + rest.height / 2);
  const squeeze = (far: number): number => Math.round(Math.asinh(far / 16) * 9);
  return { translate: `${squeeze(x)}px ${squeeze(y)}px` };
}

// The last frame really plays. The others are copies of it, paused at each share: plain styles, which
// hold still even under a screenshot tool that fast-forwards animations.
function shoot(): void {
  const members = [...(live.value?.children ?? [])];
  if (length.value || members.some((member) => member.getAnimations().length === 0)) return;

  length.value = Math.max(...members.map(runOf).map(({ delay, duration }) => delay + duration));
  frames.value = shares.map((share) => {
    for (const member of members) seek(member, length.value * share);
    return { members: members.map(styleOf), compass: compassOf(members[0]!) };
  });
  members.forEach(skipToEnd);
}

const clockWidth = (share: number): string =>
  `${Math.round((length.value * share) / msPerPixel)}px`;

onMounted(shoot);
</script>

<template>
  <div class="ui-page">
    <div
      class="filmstrip"
      :style="{ '--columns': columns }"
      role="img"
      aria-label="The motion at eight moments, from its trigger to its end"
    >
      <div v-for="(share, index) in shares" :key="share" class="frame">
        <div class="members">
          <i v-for="(style, member) in frames[index]?.members" :key="member" :style="style" />
        </div>
        <div v-if="columns === 1" class="compass" :style="frames[index]?.compass" />
        <div class="clock" :style="{ width: clockWidth(share) }" />
      </div>
      <div class="frame">
        <div
          ref="live"
          v-mutation.attributes.subtree="shoot"
          v-animate-group="{ ...options, trigger: 'mount' }"
          class="members live"
        >
          <i v-for="member in columns * rows" :key="member" />
        </div>
        <div class="clock" :style="{ width: clockWidth(1) }" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.ui-page {
  padding: 24px;
}

.filmstrip {
  display: inline-flex;
  flex-wrap: wrap;
  gap: 4px;
}

.frame {
  position: relative;
  display: grid;
  place-content: center;
  width: 128px;
  height: 128px;
  overflow: hidden;
  border: 1px solid var(--ui-line);
  background: var(--ui-surface);
}

.members {
  display: grid;
  grid-template-columns: repeat(var(--columns), auto);
  gap: 2px;
}

/* Marked in one corner, so that a flip or a turn shows. */
i {
  width: calc(6px + 60px / var(--columns));
  height: calc(10px + 30px / var(--columns));
  background: linear-gradient(#ff7a59 0 0) 0 0 / 50% 50% no-repeat var(--ui-accent);
}

/* Some effects leave the frame at once. This still shows which way, and how far. */
.compass {
  position: absolute;
  inset: calc(50% - 3px);
  background: var(--ui-text);
}

/* The time since the trigger, so that a changed duration shows too. */
.clock {
  position: absolute;
  bottom: 0;
  height: 4px;
  background: var(--ui-muted);
}
</style>
