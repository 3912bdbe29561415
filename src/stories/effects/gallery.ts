import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { expect } from 'storybook/test';
import { playTest } from '../play/play-test.ts';
import { page } from '../shared/page.ts';
import { allEffects } from './all-effects.ts';
import GalleryPage from './GalleryPage.vue';

export const storyOf = (): StoryObj => page(GalleryPage);

// A page's play test doesn't touch what the reader is about to use; tests/stories does that.
export default {
  play: playTest(async ({ one, all }) => {
    // A reader who comes back finds the gallery narrowed as they left it.
    const isOfAllKinds = one('[role=search] button').ariaPressed === 'true';
    if ((one('input') as HTMLInputElement).value || !isOfAllKinds) return;

    const names = all('.tile .effect-name').map((name) => name.textContent.trim());
    await expect(names.toSorted()).toEqual(allEffects.map(({ name }) => name).toSorted());
  }),
} satisfies Meta;
