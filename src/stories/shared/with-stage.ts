import type { Decorator } from '@storybook/vue3-vite';
import { h } from 'vue';
import StoryStage from './StoryStage.vue';

/**
 * Frames a story that has `parameters.stage`, with its caption and a replay button. Below it goes
 * what `parameters.stageFooter` renders from the args.
 */
export const withStage: Decorator = (story, { id, name, args, parameters, viewMode }) => {
  const content = story();
  if (!parameters.stage) return content;

  const props = {
    storyId: id,
    name,
    description: parameters.docs?.description?.story,
    layout: parameters.stage,
    embedded: viewMode === 'docs',
  };
  const slots = { default: () => h(content), footer: () => parameters.stageFooter?.(args) };
  return { render: () => h(StoryStage, props, slots) };
};
