/** The element that an animation moves. For a pseudo-element, that is its owner. */
export const targetOf = ({ effect }: Animation): Element | null =>
  (effect as KeyframeEffect | null)?.target ?? null;

/**
 * Tells of the animations that start from now on, before their first frame, until the returned
 * function is called. The inspector looks a frame later, when on a busy machine a short one is over.
 */
export function onAnimationsStart(onStart: (animations: Animation[]) => void): () => void {
  const seen = new WeakSet(document.getAnimations());
  function look(): void {
    const started = document.getAnimations().filter((animation) => !seen.has(animation));
    for (const animation of started) seen.add(animation);
    // A microtask later, by when a slide of height has been given its timing.
    if (started.length > 0) queueMicrotask(() => onStart(started));
  }

  const observer = new MutationObserver(look);
  observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  const events = ['transitionrun', 'animationstart', 'focusin'];
  for (const event of events) addEventListener(event, look, true);
  return () => {
    observer.disconnect();
    for (const event of events) removeEventListener(event, look, true);
  };
}
