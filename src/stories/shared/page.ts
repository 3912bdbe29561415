import type { StoryObj } from '@storybook/vue3-vite';
import { h, type Component } from 'vue';

/** A story that is a page of the manual. Its meta carries the tag `page`. */
export function page(component: Component): StoryObj {
  return { render: () => ({ render: () => h(component) }) };
}
