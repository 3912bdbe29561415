<script setup lang="ts">
import { SELECT_STORY } from 'storybook/internal/core-events';
import { storyNameFromExport, toId } from 'storybook/internal/csf';
import { addons } from 'storybook/preview-api';
import { titlePrefix } from 'virtual:animate-storybook';
import { computed } from 'vue';

/** `to` is a story's place in the sidebar, such as `Effects/Entrances/fadeIn`. */
const { to } = defineProps<{ to: string }>();

const storyId = computed(() => {
  const path = to.split('/');
  const name = path.pop() ?? '';
  return toId(titlePrefix + (path.join('/') || name), storyNameFromExport(name));
});

const view = computed(() => (to.endsWith('/Overview') ? 'docs' : 'story'));

// Inside the manager, a plain click needs no page load.
function open(event: MouseEvent): void {
  if (window.parent === window) return;
  event.preventDefault();
  addons.getChannel().emit(SELECT_STORY, { storyId: storyId.value });
}
</script>

<template>
  <a :href="`./?path=/${view}/${storyId}`" target="_top" @click.exact="open"><slot /></a>
</template>
