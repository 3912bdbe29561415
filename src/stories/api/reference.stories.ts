import type { Meta, StoryObj } from '@storybook/vue3-vite';
import * as library from 'quasar-app-extension-animate';
import { expect } from 'storybook/test';
import { playTest } from '../play/play-test.ts';
import { page } from '../shared/page.ts';
import ReferencePage from './ReferencePage.vue';

export default {
  title: 'API/Reference',
  tags: ['page'],
  parameters: { quasar: false },
} satisfies Meta;

export const Reference: StoryObj = {
  ...page(ReferencePage),
  play: playTest(async ({ all }) => {
    const nameOf = (row: Element): string =>
      row.querySelector('dt')!.textContent.split('(')[0]!.trim();
    const rows = all('.member');
    const undescribed = rows.filter((row) => !row.querySelector('.ui-text')?.textContent);

    await expect(rows.map(nameOf)).toEqual(expect.arrayContaining(Object.keys(library)));
    await expect(undescribed.map(nameOf)).toEqual([]);
  }),
};
