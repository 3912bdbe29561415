import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { h, type App } from 'vue';
import { createMemoryHistory, createRouter } from 'vue-router';
import { filmstripMeta } from '../filmstrips/filmstrip-meta.ts';
import { controlsOf } from '../shared/controls.ts';
import { attributes, codeFrom } from '../shared/snippet.ts';
import RouterStrip from './RouterStrip.vue';

type Args = { preset: string };

const { globals, parameters, play } = filmstripMeta({ columns: 1, rows: 1 }) as Meta;

function install(app: App): void {
  const routes = ['/', '/next'].map((path) => ({ path, component: { render: () => h('div') } }));
  app.use(createRouter({ history: createMemoryHistory(), routes }));
}

export default {
  title: 'Filmstrips/Pages',
  tags: ['filmstrip'],
  args: { preset: 'page' },
  argTypes: controlsOf('AnimateRouterView', ['preset']),
  globals,
  parameters: {
    ...parameters,
    install,
    docs: codeFrom((args: object) => `<AnimateRouterView${attributes(args)} />`),
  },
  play,
} satisfies Meta;

function strip(isBack: boolean): StoryObj<Args> {
  return {
    render: (args, { name }) => ({
      render: () => h(RouterStrip, { key: args.preset, name, preset: args.preset, isBack }),
    }),
  };
}

export const Onward: StoryObj<Args> = { ...strip(false), name: 'router-view-onward' };
export const Back: StoryObj<Args> = { ...strip(true), name: 'router-view-back' };
export const FadeThrough: StoryObj<Args> = {
  ...strip(false),
  name: 'fade-through',
  args: { preset: 'fade-through' },
};
export const SharedAxisX: StoryObj<Args> = {
  ...strip(false),
  name: 'shared-axis-x',
  args: { preset: 'shared-axis-x' },
};
export const SharedAxisXBack: StoryObj<Args> = {
  ...strip(true),
  name: 'shared-axis-x-back',
  args: { preset: 'shared-axis-x' },
};
export const SharedAxisY: StoryObj<Args> = {
  ...strip(false),
  name: 'shared-axis-y',
  args: { preset: 'shared-axis-y' },
};
export const SharedAxisZ: StoryObj<Args> = {
  ...strip(false),
  name: 'shared-axis-z',
  args: { preset: 'shared-axis-z' },
};
export const SharedAxisZBack: StoryObj<Args> = {
  ...strip(true),
  name: 'shared-axis-z-back',
  args: { preset: 'shared-axis-z' },
};
