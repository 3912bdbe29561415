import type { AnimateState } from './types.ts';

/** Each phase as its public state, and a hint for CSS where two phases share a state. */
const ATTRIBUTES = {
  /** An entrance before its trigger. */
  hidden: ['waiting'],
  /** Any other effect before its trigger: the element stays visible. */
  armed: ['waiting', 'shown'],
  running: ['running'],
  done: ['done'],
  /** Gone on purpose: it takes no focus or click. */
  exited: ['exited'],
  /** Gone by scrolling: like `hidden`, it still prints and takes focus. */
  away: ['exited', 'away'],
} satisfies Record<string, [AnimateState, string?]>;

export type Phase = keyof typeof ATTRIBUTES;

export const STATE_ATTRIBUTE = 'data-animate-state';

/** Attributes rather than classes, because Vue rewrites `class` and leaves these alone. */
export function setPhase(el: Element, phase: Phase): void {
  const [state, hint]: [AnimateState, string?] = ATTRIBUTES[phase];
  el.setAttribute(STATE_ATTRIBUTE, state);
  if (hint) el.setAttribute('data-animate-hint', hint);
  else el.removeAttribute('data-animate-hint');
}

export function getState(el: Element): AnimateState | null {
  return el.getAttribute(STATE_ATTRIBUTE) as AnimateState | null;
}

/** Shows an element that is still waiting for an effect that won't come. */
export function stopWaiting(el: Element): void {
  if (getState(el) === 'waiting') setPhase(el, 'done');
}
