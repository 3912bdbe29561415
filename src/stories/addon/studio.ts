import type { StoryObj } from '@storybook/vue3-vite';
import { PresetStudio } from '../studio/studio.stories.ts';

export { default } from '../studio/studio.stories.ts';

export const storyOf = (): StoryObj => PresetStudio;
