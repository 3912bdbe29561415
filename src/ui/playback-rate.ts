/** Plays a document's animations at this rate, later ones too, until the returned function is called. */
export function playAtRate(document: Document, rate: number): () => void {
  function setRate(to: number): void {
    for (const animation of document.getAnimations()) {
      const isTimed = animation.timeline === document.timeline;
      if (isTimed && animation.playbackRate !== to) animation.playbackRate = to;
    }
  }

  let frame = 0;
  function apply(): void {
    setRate(rate);
    // No event tells of a new animation that is still in its delay.
    frame = requestAnimationFrame(apply);
  }

  apply();
  return () => {
    cancelAnimationFrame(frame);
    setRate(1);
  };
}
