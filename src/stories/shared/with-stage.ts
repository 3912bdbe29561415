import type { Decorator } from '@storybook/vue3-vite';
import { h } from 'vue';
import StoryStage from './StoryStage.vue';

/**
 * Frames a story that has `parameters.stage`, with its caption and a replay button. Below it goes
 * what `parameters.stageFooter` renders from the args.
 */
export const withStage: Decorator = (story, context) => {
  const { id, name, args, globals, parameters, viewMode } = context;
  const content = story();
  // A page reads the tokens once, and a filmstrip is shot once, so another scheme starts them over.
  const key = (): string => `${globals.motionScheme} ${globals.motion}`;
  if (!parameters.stage) return { render: () => h(content, { key: key() }) };

  const props = {
    storyId: id,
    name,
    description: parameters.docs?.description?.story,
    layout: parameters.stage,
    embedded: viewMode === 'docs',
  };
  const slots = { default: () => h(content), footer: () => parameters.stageFooter?.(args) };
  return { render: () => h(StoryStage, { ...props, key: key() }, slots) };
};
