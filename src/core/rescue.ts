/** Why an element should stop waiting or moving now. */
export type RescueReason = 'focus' | 'print' | 'reduce' | 'off';

interface Rescuable {
  readonly el: Element;
  rescue(reason: RescueReason): void;
}

const rescuables = new Set<Rescuable>();
/** Two lists, since reading `matches` on the one that is listened to would swallow its event. */
const reducedMotion: { read?: MediaQueryList; heard?: MediaQueryList } = {};

function reducedMotionList(use: keyof typeof reducedMotion): MediaQueryList | undefined {
  return (reducedMotion[use] ??= globalThis.matchMedia?.('(prefers-reduced-motion: reduce)'));
}

export function prefersReducedMotion(): boolean {
  return !!reducedMotionList('read')?.matches;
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
  reducedMotionList('heard')?.[method]?.('change', onPreference);
}

/** Watches over something hidden or moving. The listeners exist only while there is any. */
export function protect(rescuable: Rescuable): void {
  if (!rescuables.size) listen('addEventListener');
  rescuables.add(rescuable);
}

export function unprotect(rescuable: Rescuable): void {
  if (rescuables.delete(rescuable) && !rescuables.size) listen('removeEventListener');
}
