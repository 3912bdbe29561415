import type { Preview } from '@storybook/vue3-vite';

type Globals = Record<string, unknown>;

const slowdowns = [1, 2, 4, 10];

export const globalTypes: Preview['globalTypes'] = {
  motion: {
    description: 'Motion preference',
    toolbar: {
      dynamicTitle: true,
      items: [
        { value: 'user', title: 'System motion', icon: 'lightning' },
        { value: 'reduce', title: 'Reduced motion', icon: 'lightningoff' },
      ],
    },
  },
  speed: {
    description: 'Slow motion',
    toolbar: {
      icon: 'timer',
      dynamicTitle: true,
      items: slowdowns.map((times) => ({
        value: `${times}x`,
        title: times === 1 ? 'Full speed' : `${times}× slower`,
      })),
    },
  },
};

export const initialGlobals: Globals = { motion: 'user', speed: '1x' };

/** A project may have a `speed` of its own, whose values mean nothing here. */
export const playbackRateOf = ({ speed }: Globals): number =>
  1 / (slowdowns.find((times) => speed === `${times}x`) ?? 1);
