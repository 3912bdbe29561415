/** False on servers and in simulated DOMs, also those whose observer is a stub that never fires. */
export function canObserve(): boolean {
  return (
    typeof IntersectionObserver === 'function' &&
    'isIntersecting' in (globalThis.IntersectionObserverEntry?.prototype ?? {})
  );
}
