import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { page } from '../shared/page.ts';
import GettingStartedPage from './GettingStartedPage.vue';

export default {
  title: 'Getting started',
  tags: ['page'],
  parameters: { quasar: false },
} satisfies Meta;

export const GettingStarted: StoryObj = { ...page(GettingStartedPage), name: 'Getting started' };
