import type { Meta } from '@storybook/vue3-vite';
import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import { filmstripMeta } from './filmstrip-meta.ts';

export default {
  ...filmstripMeta({ columns: 2, rows: 2 }),
  title: 'Filmstrips/Presets',
  tags: ['filmstrip'],
} satisfies Meta<AnimateGroupOptions>;
