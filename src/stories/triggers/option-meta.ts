import type { Meta } from '@storybook/vue3-vite';
import type { AnimateOptions } from 'quasar-app-extension-animate';
import { controlsOf } from '../shared/controls.ts';
import { codeFrom, elementSnippet } from '../shared/snippet.ts';
import { withOptions } from '../shared/with-options.ts';
import OptionDemo from './OptionDemo.vue';

/** What the stories of the options of `v-animate` share. Each is named after its option. */
export const optionMeta: Meta<AnimateOptions> = {
  argTypes: controlsOf('AnimateOptions'),
  parameters: { stage: 'fill', docs: codeFrom(elementSnippet) },
  render: withOptions(OptionDemo),
};
