import type { Meta } from '@storybook/vue3-vite';
import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import { runOf } from '../play/clock.ts';
import { expectState } from '../play/expectations.ts';
import { controlsOf } from '../shared/controls.ts';
import { codeFrom, groupSnippet } from '../shared/snippet.ts';
import { withOptions } from '../shared/with-options.ts';
import PatternBoard from './PatternBoard.vue';

/** What the stories that stagger a list and a grid share. */
export const boardMeta: Meta<AnimateGroupOptions> = {
  args: { effect: 'scaleIn' },
  argTypes: {
    ...controlsOf('StaggerOptions'),
    ...controlsOf('AnimateOptions', ['effect', 'duration', 'easing']),
  },
  parameters: { stage: 'center', docs: codeFrom(groupSnippet) },
  render: withOptions(PatternBoard),
};

/** The wait that the browser gave each member, once all have been triggered. */
export async function delaysOf(members: Element[]): Promise<number[]> {
  await expectState(members.at(-1)!, 'running');
  return members.map((member) => Math.round(runOf(member).delay));
}
