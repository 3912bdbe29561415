/** Why an element should stop waiting or moving now. */
export type RescueReason = 'focus' | 'print' | 'reduce' | 'off';

interface Rescuable {
  readonly el: Element;
  rescue(reason: RescueReason): void;
}

const rescuables = new Set<Rescuable>();
let reducedMotion: MediaQueryList | undefined;

function reducedMotionQuery(): MediaQueryList | undefined {
  return (reducedMotion ??= globalThis.matchMedia?.('(prefers-reduced-motion: reduce)'));
}

export function prefersReducedMotion(): boolean {
  // A list of its own: reading `matches` on the shared one would swallow its change event.
  return !!globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
}

export function rescueAll(reason: RescueReason, around?: Node): void {
  for (const each of [...rescuables]) {
    if (rescuables.has(each) && (!around || each.el.contains(around))) each.rescue(reason);
  }
}

const onFocus = (event: Event): void => rescueAll('focus', event.composedPath()[0] as Node);
const onPrint = (): void => rescueAll('print');
const onPreference = (): void => {
  if (prefersReducedMotion()) rescueAll('reduce');
};

function listen(method: 'addEventListener' | 'removeEventListener'): void {
  window[method]('focusin', onFocus, true);
  window[method]('beforeprint', onPrint);
  reducedMotionQuery()?.[method]?.('change', onPreference);
}

/** Watches over something hidden or moving. The listeners exist only while there is any. */
export function protect(rescuable: Rescuable): void {
  if (!rescuables.size) listen('addEventListener');
  rescuables.add(rescuable);
}

export function unprotect(rescuable: Rescuable): void {
  if (rescuables.delete(rescuable) && !rescuables.size) listen('removeEventListener');
}
