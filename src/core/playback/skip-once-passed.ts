import { defer } from '../batch.ts';
import { hasBeat, hurry, pace } from '../pace.ts';

interface Skippable {
  readonly el: Element;
  skipToEnd(): void;
}

/** An element that moves this many px between beats is in a fast scroll. */
const FAST_STRIDE = 80;

/** The runs that may be skipped, and where each was at the last beat. */
const followed = new Map<Skippable, number | undefined>();

function check(): void {
  let isFast = false;
  for (const [run, lastTop] of followed) {
    const { top, bottom } = run.el.getBoundingClientRect();
    const stride = top - (lastTop ?? top);
    followed.set(run, top);
    if (Math.abs(stride) < FAST_STRIDE) continue;
    isFast = true;
    if (stride < 0 ? bottom <= 0 : top >= innerHeight) {
      stopFollowing(run);
      // Deferred, so that the beat's reading is done before this writes.
      defer(() => run.skipToEnd());
    }
  }
  if (!followed.size) return;
  // After the last element has come into view, no observer keeps the beat going.
  if (isFast) hurry();
  if (hasBeat()) pace(check);
}

/**
 * Skips the rest of a run when a fast scroll has carried its element through the view and out
 * again. The browser would go on animating it in every frame, unseen.
 */
export function skipOncePassed(run: Skippable): void {
  followed.set(run, undefined);
  if (hasBeat()) pace(check);
}

export function stopFollowing(run: Skippable): void {
  followed.delete(run);
}
