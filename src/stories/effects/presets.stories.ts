import type { Meta } from '@storybook/vue3-vite';
import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import { expect } from 'storybook/test';
import { defaultModel } from '../../tokens/generated/default-model.ts';
import { runOf } from '../play/clock.ts';
import { expectEntrance, expectState } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { poseOf } from '../play/pose.ts';
import { controlsOf } from '../shared/controls.ts';
import { codeFrom, elementSnippet, groupSnippet } from '../shared/snippet.ts';
import { withOptions } from '../shared/with-options.ts';
import PresetDemo from './PresetDemo.vue';

const snippet = (options: AnimateGroupOptions): string =>
  `${elementSnippet(options)}\n\n${groupSnippet(options)}`;

export default {
  title: 'Effects/Presets',
  argTypes: controlsOf('AnimateGroupOptions', ['preset', 'duration', 'easing', 'distance']),
  parameters: { stage: 'center', docs: codeFrom(snippet) },
  render: withOptions(PresetDemo),
  play: playTest(async ({ args, one, all }) => {
    const { effect, duration } = { ...defaultModel.presets[args.preset!]!.options, ...args };
    const first = one('.members > *');
    await expect(poseOf(first).opacity).toBe('0');

    await expectState(first, 'running');
    await expect(first).toHaveClass(effect!);
    if (duration) {
      await expect(runOf(first).duration).toBe(defaultModel.tokens.duration[duration]?.value);
    }
    for (const member of all('.members > *')) await expectEntrance(member);
  }),
} satisfies Meta<AnimateGroupOptions>;
