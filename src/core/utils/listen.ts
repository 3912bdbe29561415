/** Listens in the capture phase, which also hears what doesn't bubble. Returns the stop function. */
export function listen(
  target: EventTarget,
  type: string,
  listener: (event: Event) => void,
): () => void {
  target.addEventListener(type, listener, true);
  return () => target.removeEventListener(type, listener, true);
}

/** Calls each stop function, once. */
export function stopAll(stops: (() => void)[]): void {
  for (const stop of stops.splice(0)) stop();
}
