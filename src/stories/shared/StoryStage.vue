<script setup lang="ts">
import { STORY_FINISHED } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import { inject, nextTick, onUnmounted, ref } from 'vue';
import InlineCode from '../../ui/InlineCode.vue';
import { isMotionReduced } from './reduced-motion.ts';
import { replayKey } from './replay.ts';
import ReplayButton from './ReplayButton.vue';

const props = defineProps<{
  storyId: string;
  name: string;
  description?: string;
  /** `center` holds one subject, `scroll` scrolls, and `fill` leaves the layout to the story. */
  layout: 'center' | 'scroll' | 'fill';
  /** On a docs page, which has its own heading. */
  embedded: boolean;
}>();

const take = ref(0);

async function startOver(): Promise<void> {
  take.value++;
  await nextTick();
}

const replay = inject(replayKey, (start) => start());

// A play test leaves the story at its end, and a changed control should show: start over for both.
function onFinished({ storyId }: { storyId: string }): void {
  if (storyId === props.storyId) void startOver();
}

addons.getChannel().on(STORY_FINISHED, onFinished);
onUnmounted(() => addons.getChannel().off(STORY_FINISHED, onFinished));
</script>

<template>
  <div class="stage sb-unstyled" :class="{ embedded }" @start-over="startOver">
    <div class="caption manual-text">
      <div class="ui-stack" style="--gap: 4px">
        <template v-if="!embedded">
          <p class="ui-subheading">{{ name }}</p>
          <p v-if="description" class="ui-text"><InlineCode :text="description" /></p>
        </template>
        <p v-if="isMotionReduced()" class="notice" role="status">Motion is reduced</p>
      </div>
      <ReplayButton data-testid="replay" @click="replay(startOver)" />
    </div>
    <div
      :key="take"
      class="scene scroll-y manual-demo"
      :class="`scene--${layout}`"
      role="group"
      :aria-label="name"
      tabindex="0"
    >
      <slot />
    </div>
    <slot name="footer" />
  </div>
</template>

<style scoped>
.stage {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  height: 100dvh;
  min-height: 320px;
  color: var(--ui-text);
}

.embedded {
  height: 556px;
}

.caption {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 16px;
  padding: 14px 20px;
  border-bottom: 1px solid var(--ui-line);
}

.embedded .caption {
  padding: 8px 8px 8px 16px;
}

.notice {
  margin: 0;
  color: var(--ui-accent);
  font-size: 13px;
  font-weight: 500;
}

.caption .ui-text {
  max-width: 100ch;
  font-size: 14px;
  line-height: 1.45;
}

/* A plain colour, since axe can't judge the contrast of text on a pattern. */
.scene {
  background: var(--ui-sunken);
  position: relative;
  overflow: hidden auto;
  outline-offset: -2px;
  container-type: size;
}

.scene--center {
  display: grid;
  place-items: safe center;
  padding: 20px;
}

.scene--fill {
  background: var(--ui-page);
}
</style>
