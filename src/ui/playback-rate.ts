const isSlowed = ({ playState, playbackRate }: Animation): boolean =>
  playState === 'running' && playbackRate < 1;

/**
 * Vue and Quasar end a transition by a timer, which would cut a slowed one short. So a timer waits
 * for each slowed animation that at full speed would have fitted within it. Others fire on time.
 */
function holdTimers(view: Window): () => void {
  const { document, setTimeout } = view;
  const fitsWithin = (delay: number, { effect }: Animation): boolean =>
    Number(effect?.getComputedTiming().endTime) <= delay + 1;

  view.setTimeout = (handler, delay = 0, ...args) => {
    if (typeof handler !== 'function' || !(delay > 0))
      return setTimeout.call(view, handler, delay, ...args);
    let awaited: Animation[] | undefined;
    // An interval keeps its id while it waits, and `clearTimeout` clears one too.
    const id = view.setInterval(() => {
      awaited ??= document.getAnimations().filter((each) => fitsWithin(delay, each));
      if (awaited.some(isSlowed)) return;
      view.clearInterval(id);
      handler(...args);
    }, delay);
    return id;
  };
  return () => void (view.setTimeout = setTimeout);
}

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
  const releaseTimers = document.defaultView && holdTimers(document.defaultView);
  return () => {
    releaseTimers?.();
    cancelAnimationFrame(frame);
    setRate(1);
  };
}
