import type { Meta } from '@storybook/vue3-vite';
import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import { filmstripMeta } from './filmstrip-meta.ts';

export default {
  ...filmstripMeta({ columns: 1, rows: 1 }),
  title: 'Filmstrips/Effects',
  tags: ['filmstrip'],
} satisfies Meta<AnimateGroupOptions>;
