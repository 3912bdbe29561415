import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { h } from 'vue';
import { filmstripMeta } from '../filmstrips/filmstrip-meta.ts';
import { controlsOf } from '../shared/controls.ts';
import { attributes, codeFrom } from '../shared/snippet.ts';
import TextStrip from './TextStrip.vue';

const { globals, parameters, play } = filmstripMeta({ columns: 1, rows: 1 });

const snippet = (args: object): string =>
  `<AnimateText${attributes(args)}>Go at <em>low tide,</em><br />by two</AnimateText>`;

export default {
  title: 'Filmstrips/Text',
  tags: ['filmstrip'],
  args: { effect: 'glideInUp', stagger: 'normal' },
  argTypes: controlsOf('AnimateText', ['mask', 'by', 'effect', 'duration', 'stagger', 'from']),
  globals,
  parameters: { ...parameters, docs: codeFrom(snippet) },
  // The pieces are measured once, which must not be in a fallback font.
  loaders: [async () => ({ faces: await document.fonts.load("20px 'Geist Mono Variable'") })],
  render: (args, { name }) => ({
    render: () => h(TextStrip, { key: JSON.stringify(args), name, options: { ...args } }),
  }),
  play,
} satisfies Meta;

export const Markup: StoryObj = { name: 'text-markup', args: { distance: 'small' } };
export const Mask: StoryObj = { name: 'text-mask', args: { mask: true } };
