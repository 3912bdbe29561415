import type { StoryObj } from '@storybook/vue3-vite';
import { h, type Component } from 'vue';

/** A story that renders a single-file component and shows that very file as its code. */
export function example(component: Component, code: string, parameters: object = {}): StoryObj {
  return {
    render: (args) => ({ render: () => h(component, { ...args }) }),
    parameters: { docs: { source: { code, language: 'html' } }, ...parameters },
  };
}
