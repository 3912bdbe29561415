import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { expect } from 'storybook/test';
import { followedBy, quasarParts } from '../../quasar/index.ts';
import { playTest } from '../play/play-test.ts';
import { page } from '../shared/page.ts';
import { isLeftAlone } from './parts.ts';
import QuasarPage from './QuasarPage.vue';

export const storyOf = (): StoryObj => page(QuasarPage);

export default {
  play: playTest(async ({ all }) => {
    const { presets } = followedBy(...quasarParts.filter((part) => !isLeftAlone(part)));
    const listed = all('[data-name]').map(({ dataset }) => dataset.name);
    await expect(listed).toEqual(expect.arrayContaining(presets));
  }),
} satisfies Meta;
