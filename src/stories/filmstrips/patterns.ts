import type { Meta } from '@storybook/vue3-vite';
import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import { filmstripMeta } from './filmstrip-meta.ts';

export { storyOf } from '../stagger/patterns.ts';

export default {
  ...filmstripMeta({ columns: 5, rows: 5 }),
  args: { effect: 'scaleIn', duration: 'shape-change', stagger: 'normal' },
} satisfies Meta<AnimateGroupOptions>;
