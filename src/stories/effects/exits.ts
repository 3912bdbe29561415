import type { Meta } from '@storybook/vue3-vite';
import type { AnimateOptions } from 'quasar-app-extension-animate';
import { expect } from 'storybook/test';
import { expectState, finish } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { atRest, poseOf } from '../play/pose.ts';
import { codeFrom, exitSnippet } from '../shared/snippet.ts';
import { effectMeta } from './effect-meta.ts';
import { expectPlays } from './expect-plays.ts';

export { effectStory as storyOf } from './effect-story.ts';

export default {
  ...effectMeta,
  parameters: { ...effectMeta.parameters, docs: codeFrom(exitSnippet) },
  // A moment to see the card before it leaves.
  args: { delay: 'fast' },
  play: playTest(async ({ args, one }) => {
    const card = one('.sample-card');
    await expect(poseOf(card)).toEqual(atRest);
    await expectState(card, 'running');
    await expectPlays(card, args);
    await finish(card, 'exited');
    await expect(card).not.toBeVisible();
  }),
} satisfies Meta<AnimateOptions>;
