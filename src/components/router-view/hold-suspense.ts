// A Suspense swaps its content as soon as the next is ready. Vue can put an exit in between only
// with `<Transition mode="out-in">`, which needs a single root and has to wrap the Suspense directly.

import type { SuspenseBoundary, VNode } from 'vue';
import { freeze } from './freeze.ts';

export interface SuspenseHold {
  boundary: SuspenseBoundary;
  /** Lets the Suspense do what it has been kept from, if that is still due. */
  release(): void;
}

/** Freezes a Suspense's page, and calls `onReady` where it would show the next, or its fallback. */
export function holdSuspense(boundary: SuspenseBoundary, onReady: () => void): SuspenseHold {
  const { resolve, fallback, activeBranch, isInFallback } = boundary;
  const thaw = activeBranch && !isInFallback ? freeze(activeBranch) : undefined;
  let dueFallback: VNode | undefined;

  // It resumes where the app has gone back to the page that still shows.
  boundary.resolve = (resumes, sync) => (resumes ? resolve(resumes, sync) : onReady());
  boundary.fallback = (vnode) => {
    if (!isPending(boundary) || boundary.isInFallback) return;
    dueFallback = vnode;
    onReady();
  };

  return {
    boundary,
    release() {
      Object.assign(boundary, { resolve, fallback });
      thaw?.();
      if (!isPending(boundary)) return;
      if (boundary.deps <= 0) resolve();
      else if (dueFallback) fallback(dueFallback);
    },
  };
}

export const isPending = ({ pendingBranch, isUnmounted }: SuspenseBoundary): boolean =>
  Boolean(pendingBranch) && !isUnmounted;
