import type { Meta } from '@storybook/vue3-vite';
import type { AnimateOptions } from 'quasar-app-extension-animate';
import { expect } from 'storybook/test';
import { expectShown, expectState, finish } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { poseOf } from '../play/pose.ts';
import { findEffect } from './all-effects.ts';
import { effectMeta } from './effect-meta.ts';
import { expectPlays } from './expect-plays.ts';

export { effectStory as storyOf } from './effect-story.ts';

export default {
  ...effectMeta,
  play: playTest(async ({ args, one }) => {
    const card = one('.sample-card');
    if (!findEffect(args.effect)?.pose) await expect(poseOf(card).opacity).toBe('0');
    await expectState(card, 'running');
    await expectPlays(card, args);
    await finish(card);
    await expectShown(card);
  }),
} satisfies Meta<AnimateOptions>;
