import type { Preview } from '@storybook/vue3-vite';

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
