let frame = 0;
let currentRate = 1;

/** Plays every animation on the page at this rate, including those that start later. */
export function setPlaybackRate(rate: number): void {
  if (rate === currentRate) return;
  currentRate = rate;
  cancelAnimationFrame(frame);

  const apply = (): void => {
    for (const animation of document.getAnimations()) {
      if (animation.timeline === document.timeline) animation.playbackRate = rate;
    }
    // No event tells of a new animation that is still in its delay.
    if (rate !== 1) frame = requestAnimationFrame(apply);
  };
  apply();
}
