import { onNextBeat } from '../pace.ts';
import type { Playback } from '../types.ts';

/**
 * Ends a run when a fast scroll has carried its element through the view and out again. The
 * browser would go on animating it in every frame, unseen.
 */
export function finishOncePassed(el: Element, playback: Playback): void {
  let hasBeenSeen = false;
  let isOver = false;
  void playback.finished.then(() => (isOver = true));

  onNextBeat(function check() {
    if (isOver) return;
    const { top, bottom } = el.getBoundingClientRect();
    const isOnScreen = bottom > 0 && top < innerHeight;
    // In a microtask, so that the beat's reading is done before this writes.
    if (hasBeenSeen && !isOnScreen) return queueMicrotask(playback.finish);
    hasBeenSeen ||= isOnScreen;
    onNextBeat(check);
  });
}
