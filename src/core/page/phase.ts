import { read } from '../scheduler.ts';
import type { AnimateState } from '../types.ts';
import { finishFades, listAnimations } from '../utils/animations.ts';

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
export const EFFECT_ATTRIBUTE = 'data-animate-effect';

/**
 * Tells an original from its clones, which get its attributes but not its properties. A registered
 * symbol is the same in a second bundle of this package.
 */
const OWNED = /* @__PURE__ */ Symbol.for('animate.owned');

/** Sets an attribute of ours, or removes it if there is no value. */
export function setAttribute(el: Element, name: string, value?: string): void {
  (el as Element & { [OWNED]?: true })[OWNED] = true;
  if (value === undefined) el.removeAttribute(name);
  else el.setAttribute(name, value);
}

/** Whether our attributes on an element are our own doing, and not those of a copy. */
export function isOwned(el: Element): boolean {
  return OWNED in el;
}

/**
 * Attributes rather than classes, because Vue rewrites `class` and leaves these alone.
 * @param effect the effect that it waits for, plays or left by; `showCopies` takes it off a clone
 */
export function setPhase(el: Element, phase: Phase, effect?: string): void {
  const [state, hint]: [AnimateState, string?] = ATTRIBUTES[phase];
  setAttribute(el, STATE_ATTRIBUTE, state);
  setAttribute(el, HINT_ATTRIBUTE, hint);
  setAttribute(el, EFFECT_ATTRIBUTE, effect);
  if (el.isConnected && isHidden(el)) read(() => finishFades(listAnimations(el)));
}

export function getState(el: Element): AnimateState | null {
  return el.getAttribute(STATE_ATTRIBUTE) as AnimateState | null;
}

/** Whether the element is in a phase that hides it. */
export function isHidden(el: Element): boolean {
  const state = getState(el);
  return state === 'exited' || (state === 'waiting' && !el.hasAttribute(HINT_ATTRIBUTE));
}

/** Whether the element waits for an effect, be it for the first time or after scrolling away. */
export function isWaiting(el: Element): boolean {
  return getState(el) === 'waiting' || el.hasAttribute(HINT_ATTRIBUTE);
}

/** Shows an element that is still waiting for an effect that won't come. */
export function stopWaiting(el: Element): void {
  if (isWaiting(el)) setPhase(el, 'done');
}
