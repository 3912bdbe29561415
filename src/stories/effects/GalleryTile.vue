<script setup lang="ts">
import { vAnimate } from 'quasar-app-extension-animate';
import { effectStories } from 'virtual:animate-storybook';
import { computed, ref } from 'vue';
import ArtWork from '../../ui/ArtWork.vue';
import CopyButton from '../../ui/CopyButton.vue';
import InlineCode from '../../ui/InlineCode.vue';
import { elementSnippet, exitSnippet } from '../shared/snippet.ts';
import StoryLink from '../shared/StoryLink.vue';
import type { ListedEffect } from './all-effects.ts';
import GhostFrames from './GhostFrames.vue';
import { kindTitles } from './kinds.ts';

/** The slot is for a button over the picture's corner. */
const props = defineProps<{ effect: ListedEffect; seed: number }>();

const snippet = computed(() =>
  (props.effect.kind === 'exit' ? exitSnippet : elementSnippet)({ effect: props.effect.name }),
);

const isPlaying = ref(false);
const play = (): void => void (isPlaying.value = true);
const rest = (): void => void (isPlaying.value = false);
</script>

<template>
  <li class="tile ui-card">
    <button
      type="button"
      class="play ui-dots manual-demo"
      :aria-label="`Play ${effect.name}`"
      @pointerenter="play"
      @focus="play"
      @click="play"
    >
      <GhostFrames :effect :seed>
        <ArtWork
          v-if="isPlaying"
          v-animate="{ effect: effect.name, trigger: 'mount', onEnd: rest }"
          :seed
        />
      </GhostFrames>
    </button>
    <span v-if="effect.source === 'own'" class="own">own</span>
    <slot />
    <div class="caption">
      <StoryLink
        v-if="effectStories.includes(effect.name)"
        class="effect-name"
        :to="`Effects/${kindTitles[effect.kind]}/${effect.name}`"
      >
        {{ effect.name }}
      </StoryLink>
      <span v-else class="effect-name">{{ effect.name }}</span>
      <CopyButton :text="snippet" :label="`Copy ${effect.name}`" />
    </div>
    <p v-if="effect.source === 'project' && effect.description" class="description ui-text">
      <InlineCode :text="effect.description" />
    </p>
  </li>
</template>

<style scoped>
.tile {
  position: relative;
  overflow: hidden;
  border-radius: 14px;
}

.tile:is(:hover, :focus-within) {
  border-color: var(--ui-accent);
}

.play {
  display: block;
  width: 100%;
  padding: 0;
  overflow: hidden;
  border: 0;
  border-radius: 13px 13px 0 0;
  outline-offset: -2px;
  cursor: pointer;
}

.own {
  position: absolute;
  inset-block-start: 8px;
  inset-inline-start: 8px;
  padding: 0 7px;
  border-radius: 6px;
  background: var(--ui-accent-soft);
  color: var(--ui-accent);
  font: 500 11px / 20px var(--ui-font-code);
  pointer-events: none;
}

.caption {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding-block: 4px;
  padding-inline: 12px 4px;
}

.description {
  padding: 0 12px 12px;
  font-size: 13px;
  line-height: 1.4;
  overflow-wrap: anywhere;
}

.effect-name {
  color: inherit;
  font-size: 13px;
  font-weight: 500;
  line-height: 24px;
  text-decoration: none;
  overflow-wrap: anywhere;
}

a.effect-name:hover {
  color: var(--ui-accent);
  text-decoration: underline;
}
</style>
