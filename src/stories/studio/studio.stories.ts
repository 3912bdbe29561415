import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { studioFrame } from './studio-frame.ts';

// Shared links hold this story's id, so it must not change. It has no play function, which would
// edit the reader's own draft: tests/studio drives it instead.
export default {
  title: 'Preset Studio',
  tags: ['page'],
  parameters: { layout: 'fullscreen', animate: { check: 'off' } },
} satisfies Meta;

export const PresetStudio: StoryObj = { render: (_args, context) => studioFrame(context) };
