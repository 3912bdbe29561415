import type { Meta } from '@storybook/vue3-vite';
import type { AnimateOptions } from 'quasar-app-extension-animate';
import { controlsOf } from '../shared/controls.ts';
import { codeFrom, elementSnippet } from '../shared/snippet.ts';
import { withOptions } from '../shared/with-options.ts';
import EffectDemo from './EffectDemo.vue';

/** What the stories of all effects share: one card, and controls for its timing. */
export const effectMeta: Meta<AnimateOptions> = {
  argTypes: controlsOf('AnimateOptions', ['effect', 'duration', 'delay', 'easing', 'distance']),
  parameters: { stage: 'center', docs: codeFrom(elementSnippet) },
  render: withOptions(EffectDemo),
};
