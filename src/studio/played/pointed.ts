import { shallowRef } from 'vue';
import type { Motion } from '../../inspect/index.ts';

/** The row of what played that the pointer is on. Its elements are outlined in the app. */
export const pointedMotion = shallowRef<Motion>();
