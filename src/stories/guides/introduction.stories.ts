import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { expect } from 'storybook/test';
import { eventually, stateOf } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { page } from '../shared/page.ts';
import IntroductionPage from './IntroductionPage.vue';

export default {
  title: 'Introduction',
  tags: ['page'],
  parameters: { quasar: false },
} satisfies Meta;

// The scrolling is left to the reader, and to tests/stories.
export const Introduction: StoryObj = {
  ...page(IntroductionPage),
  play: playTest(async ({ one }) => {
    await eventually(() => expect(stateOf(one('section:last-of-type h2'))).toBe('waiting'));
  }),
};
