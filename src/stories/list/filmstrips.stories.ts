import type { Meta, StoryObj } from '@storybook/vue3-vite';
import type { AnimateListOptions } from 'quasar-app-extension-animate';
import { h } from 'vue';
import { filmstripMeta } from '../filmstrips/filmstrip-meta.ts';
import { controlsOf } from '../shared/controls.ts';
import { codeFrom } from '../shared/snippet.ts';
import { listSnippet } from './list-snippet.ts';
import ListStrip from './ListStrip.vue';

type Story = StoryObj<AnimateListOptions>;

const { globals, parameters, play } = filmstripMeta({ columns: 1, rows: 1 });

export default {
  title: 'Filmstrips/Lists',
  tags: ['filmstrip'],
  args: { preset: 'list' },
  argTypes: controlsOf('AnimateListOptions', [
    'preset',
    'effect',
    'exit',
    'duration',
    'easing',
    'stagger',
  ]),
  globals,
  parameters: { ...parameters, docs: codeFrom(listSnippet) },
  play: play as Story['play'],
} satisfies Meta<AnimateListOptions>;

function change(before: number[], after: number[]): Story['render'] {
  return (args, { name }) => ({
    render: () =>
      h(ListStrip, { key: JSON.stringify(args), name, options: { ...args }, before, after }),
  });
}

export const Add: Story = { name: 'list-add', render: change([5, 2, 4], [5, 3, 1, 2, 4]) };
export const Remove: Story = { name: 'list-remove', render: change([5, 3, 1, 2, 4], [5, 1, 4]) };
export const Sort: Story = { name: 'list-sort', render: change([5, 3, 1, 2, 4], [1, 2, 3, 4, 5]) };
