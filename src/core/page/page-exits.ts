import type { Task } from '../scheduler.ts';

/** `<AnimateRouterView>` keeps a page mounted while it leaves, so Vue tells nobody that it has begun to. */
export const pageExits: {
  /** Set by `v-animate-shared`. It returns the function to call when the exit is over. */
  onStart?: (roots: Element[]) => Task;
} = {};
