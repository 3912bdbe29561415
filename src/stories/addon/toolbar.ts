import type { Preview } from '@storybook/vue3-vite';
import { schemeNames } from './scheme-override.ts';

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
        { value: 'fade', title: 'Reduced to fades', icon: 'contrast' },
      ],
    },
  },
  motionScheme: {
    description: 'Motion scheme',
    toolbar: {
      icon: 'paintbrush',
      dynamicTitle: true,
      // Read when the manager is told, by when the project's own stylesheets have loaded too.
      get items() {
        return schemeNames().map((value) => ({
          value,
          title: value === 'default' ? 'Default scheme' : value,
        }));
      },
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

export const initialGlobals: Globals = { motion: 'user', motionScheme: 'default', speed: '1x' };

/** A project may have a `speed` of its own, whose values mean nothing here. */
export const playbackRateOf = ({ speed }: Globals): number =>
  1 / (slowdowns.find((times) => speed === `${times}x`) ?? 1);

/** The default leaves the page as the project has it, be that in a scheme or not. */
export const schemeOf = ({ motionScheme }: Globals): string | undefined =>
  motionScheme && motionScheme !== 'default' ? `${motionScheme}` : undefined;
