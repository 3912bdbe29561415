import type { Meta } from '@storybook/vue3-vite';
import { controlsOf } from '../shared/controls.ts';
import { codeFrom, groupSnippet } from '../shared/snippet.ts';
import { withOptions } from '../shared/with-options.ts';
import CardColumn from './CardColumn.vue';

/** What the stories that scroll through many cards share. */
export const columnMeta: Meta = {
  argTypes: controlsOf('AnimateGroupOptions', [
    'effect',
    'distance',
    'initial',
    'direction',
    'once',
  ]),
  args: { effect: 'glideInUp', distance: 'large' },
  parameters: { stage: 'fill', docs: codeFrom(groupSnippet) },
  render: withOptions(CardColumn),
};
