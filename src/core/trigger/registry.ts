import type { Trigger } from './trigger.ts';

/** The trigger of each element that has one. */
export const triggers = new WeakMap<Element, Trigger>();
