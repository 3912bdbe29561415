import type { Meta } from '@storybook/vue3-vite';
import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import { expect } from 'storybook/test';
import { h } from 'vue';
import { eventually } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { controlsOf } from '../shared/controls.ts';
import { codeFrom, elementSnippet, groupSnippet } from '../shared/snippet.ts';
import FilmStrip from './FilmStrip.vue';

const timingControls = ['effect', 'duration', 'delay', 'easing', 'distance'];

/** What the filmstrips share. The grid is how many members each frame holds. */
export function filmstripMeta(grid: { columns: number; rows: number }): Meta<AnimateGroupOptions> {
  const isGroup = grid.columns * grid.rows > 1;
  return {
    globals: { motion: 'user' },
    argTypes: controlsOf('AnimateGroupOptions', [
      ...timingControls,
      ...(isGroup ? ['preset', 'stagger', 'from'] : []),
    ]),
    parameters: {
      chromatic: { disableSnapshot: false },
      docs: codeFrom(isGroup ? groupSnippet : elementSnippet),
    },
    render: (args, { name }) => ({
      render: () =>
        h(FilmStrip, { key: JSON.stringify(args), name, options: { ...args }, ...grid }),
    }),
    // A screenshot tool waits for this, and so for the frames.
    play: playTest(async ({ one, all }) => {
      await eventually(() => expect(one('.filmstrip')).toHaveAttribute('aria-busy', 'false'));
      if (all('.moment').length === 0) return;
      const looks = new Set(all('.picture .members').map((frame) => frame.innerHTML));
      await expect(looks.size, 'the frames differ').toBeGreaterThan(1);
    }),
  };
}
