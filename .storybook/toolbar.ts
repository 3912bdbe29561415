import type { Preview } from '@storybook/vue3-vite';
import { Dark, Lang } from 'quasar';
import { setMotion } from 'quasar-app-extension-animate';
import { setPlaybackRate } from './playback-rate.ts';

export const globalTypes: Preview['globalTypes'] = {
  theme: {
    description: 'Colour scheme',
    toolbar: {
      dynamicTitle: true,
      items: [
        { value: 'auto', title: 'Auto', icon: 'mirror' },
        { value: 'light', title: 'Light', icon: 'sun' },
        { value: 'dark', title: 'Dark', icon: 'moon' },
      ],
    },
  },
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
      items: [1, 2, 4, 10].map((times) => ({
        value: `${times}x`,
        title: times === 1 ? 'Full speed' : `${times}× slower`,
      })),
    },
  },
  direction: {
    description: 'Writing direction',
    toolbar: {
      dynamicTitle: true,
      items: [
        { value: 'ltr', title: 'LTR', icon: 'alignleft' },
        { value: 'rtl', title: 'RTL', icon: 'alignright' },
      ],
    },
  },
};

export const viewports = {
  phone: { name: 'Phone', type: 'mobile', styles: { width: '375px', height: '720px' } },
  desktop: { name: 'Desktop', type: 'desktop', styles: { width: '1280px', height: '800px' } },
};

export function applyToolbar({ theme, motion, speed, direction }: Record<string, unknown>): void {
  Dark.set(theme === 'auto' ? 'auto' : theme === 'dark');
  Lang.set({ ...Lang.props, rtl: direction === 'rtl' });
  setMotion(motion === 'reduce' ? 'reduce' : 'user');
  setPlaybackRate(1 / parseInt(String(speed)));
}
