import { defer } from '../batch.ts';
import { hasBeat, pace } from '../pace.ts';

interface Skippable {
  readonly el: Element;
  skipToEnd(): void;
}

/** The runs that a fast scroll has started, and whether each has been on screen. */
const passing = new Map<Skippable, boolean>();

function check(): void {
  const passed: Skippable[] = [];
  for (const [run, hasBeenSeen] of passing) {
    const { top, bottom } = run.el.getBoundingClientRect();
    if (bottom > 0 && top < innerHeight) passing.set(run, true);
    else if (hasBeenSeen) passed.push(run);
  }
  passed.forEach(stopFollowing);
  // Deferred, so that the beat's reading is done before this writes.
  defer(() => passed.forEach((run) => run.skipToEnd()));
  if (!hasBeat()) passing.clear();
  else if (passing.size) pace(check);
}

/**
 * Skips the rest of a run when a fast scroll has carried its element through the view and out
 * again. The browser would go on animating it in every frame, unseen.
 */
export function skipOncePassed(run: Skippable): void {
  if (!hasBeat()) return;
  passing.set(run, false);
  pace(check);
}

export function stopFollowing(run: Skippable): void {
  passing.delete(run);
}
