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
const HINT_ATTRIBUTE = 'data-animate-hint';

/** Attributes rather than classes, because Vue rewrites `class` and leaves these alone. */
export function setPhase(el: Element, phase: Phase): void {
  const [state, hint]: [AnimateState, string?] = ATTRIBUTES[phase];
  el.setAttribute(STATE_ATTRIBUTE, state);
  if (hint) el.setAttribute(HINT_ATTRIBUTE, hint);
  else el.removeAttribute(HINT_ATTRIBUTE);
}

export function getState(el: Element): AnimateState | null {
  return el.getAttribute(STATE_ATTRIBUTE) as AnimateState | null;
}

/** Whether the element is in a phase that hides it. */
export function isHidden(el: Element): boolean {
  const state = getState(el);
  return state === 'exited' || (state === 'waiting' && !el.hasAttribute(HINT_ATTRIBUTE));
}

/** Shows an element that is still waiting for an effect that won't come. */
export function stopWaiting(el: Element): void {
  if (getState(el) === 'waiting') setPhase(el, 'done');
}
