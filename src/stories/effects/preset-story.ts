import type { StoryObj } from '@storybook/vue3-vite';
import { model } from 'virtual:animate-storybook';
import { describedStory } from '../shared/page.ts';

export const presetStory = (preset: string): StoryObj =>
  describedStory({ preset }, model.presets[preset]?.description);
