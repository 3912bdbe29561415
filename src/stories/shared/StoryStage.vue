<script setup lang="ts">
import { STORY_FINISHED } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import { onUnmounted, ref } from 'vue';
import InlineCode from '../../ui/InlineCode.vue';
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

// A play test leaves the story at its end, and a changed control should show: start over for both.
function startOver({ storyId }: { storyId: string }): void {
  if (storyId === props.storyId) take.value++;
}

addons.getChannel().on(STORY_FINISHED, startOver);
onUnmounted(() => addons.getChannel().off(STORY_FINISHED, startOver));
</script>

<template>
  <div class="stage sb-unstyled" :class="{ embedded }">
    <div class="caption">
      <div v-if="!embedded" class="ui-stack" style="--gap: 4px">
        <p class="ui-subheading">{{ name }}</p>
        <p v-if="description" class="ui-text"><InlineCode :text="description" /></p>
      </div>
      <ReplayButton data-testid="replay" @click="take++" />
    </div>
    <div
      :key="take"
      class="scene scroll-y"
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
  position: relative;
  grid-template-rows: minmax(0, 1fr);
  height: 480px;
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
  position: absolute;
  inset-block-end: 0;
  inset-inline-end: 8px;
  z-index: 2;
  padding: 12px;
  border: 0;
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
