import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { page } from '../shared/page.ts';
import PresetStudioPage from '../../studio/PresetStudioPage.vue';

// Shared links hold this story's id, so it must not change. It has no play function, which would
// edit the reader's own draft: tests/studio drives it instead.
export default { title: 'Preset Studio', tags: ['page'] } satisfies Meta;

export const PresetStudio: StoryObj = { ...page(PresetStudioPage) };
