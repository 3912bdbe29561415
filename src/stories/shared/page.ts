import type { StoryObj } from '@storybook/vue3-vite';
import { h, type Component } from 'vue';
import { isInManager } from '../addon/onlooker.ts';

/** A story that is a page of the manual. Its meta carries the tag `page`. */
export function page(component: Component): StoryObj {
  return {
    render: () => ({ render: () => h(component) }),
    parameters: {
      controls: { disable: true },
      actions: { disable: true },
      animate: { check: 'off' },
      // The manager shows no panel for a page, so a check there would only freeze it for its reader.
      ...(isInManager && { a11y: { test: 'off' } }),
    },
  };
}

/** The story of a name and its arguments, with a caption. */
export function describedStory(args: object, description?: string): StoryObj {
  return { args, parameters: { docs: { description: { story: description } } } };
}
