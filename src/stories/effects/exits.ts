import type { Meta } from '@storybook/vue3-vite';
import type { AnimateOptions } from 'quasar-app-extension-animate';
import { expect } from 'storybook/test';
import { expectState, expectUnderWay, finish } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { atRest, poseOf } from '../play/pose.ts';
import { effectMeta } from './effect-meta.ts';

export { effectStory as storyOf } from './effect-story.ts';

export default {
  ...effectMeta,
  // A moment to see the card before it leaves.
  args: { delay: 'fast' },
  play: playTest(async ({ one }) => {
    const card = one('.sample-card');
    await expect(poseOf(card)).toEqual(atRest);
    await expectState(card, 'running');
    await expectUnderWay(card);
    await finish(card, 'exited');
    await expect(card).not.toBeVisible();
  }),
} satisfies Meta<AnimateOptions>;
