import type { Meta } from '@storybook/vue3-vite';
import type { AnimateOptions } from 'quasar-app-extension-animate';
import { expect } from 'storybook/test';
import { expectEntrance } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { poseOf } from '../play/pose.ts';
import { effectMeta } from './effect-meta.ts';

export { effectStory as storyOf } from './effect-story.ts';

export default {
  ...effectMeta,
  play: playTest(async ({ one }) => {
    const card = one('.sample-card');
    await expect(poseOf(card).opacity).toBe('0');
    await expectEntrance(card);
  }),
} satisfies Meta<AnimateOptions>;
