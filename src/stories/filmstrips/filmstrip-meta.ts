import type { Meta } from '@storybook/vue3-vite';
import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import { expect } from 'storybook/test';
import { h } from 'vue';
import { eventually, stateOf } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import FilmStrip from './FilmStrip.vue';

/** What the filmstrips share. The grid is how many members each frame holds. */
export function filmstripMeta(grid: { columns: number; rows: number }): Meta<AnimateGroupOptions> {
  return {
    globals: { motion: 'user' },
    parameters: {
      chromatic: {
        disableSnapshot: false,
        modes: { light: { theme: 'light' }, dark: { theme: 'dark' } },
      },
    },
    render: (args) => ({
      render: () => h(FilmStrip, { key: JSON.stringify(args), options: { ...args }, ...grid }),
    }),
    play: playTest(async ({ all }) => {
      const hasEnded = (member: Element): boolean => /done|exited/.test(stateOf(member) ?? '');
      await eventually(() => expect(all('.live > *').every(hasEnded)).toBe(true));

      const looks = new Set(all('.members:not(.live)').map((frame) => frame.innerHTML));
      await expect(looks.size).toBeGreaterThan(2);
    }),
  };
}
