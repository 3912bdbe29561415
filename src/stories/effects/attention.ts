import type { Meta } from '@storybook/vue3-vite';
import type { AnimateOptions } from 'quasar-app-extension-animate';
import { expect } from 'storybook/test';
import { expectShown, expectState, expectUnderWay, finish } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { atRest, poseOf } from '../play/pose.ts';
import { effectMeta } from './effect-meta.ts';

export { effectStory as storyOf } from './effect-story.ts';

export default {
  ...effectMeta,
  play: playTest(async ({ one }) => {
    const card = one('.sample-card');
    await expect(poseOf(card)).toEqual(atRest);
    await expectState(card, 'running');
    await expectUnderWay(card);
    await finish(card);
    await expectShown(card);
  }),
} satisfies Meta<AnimateOptions>;
