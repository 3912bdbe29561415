import { findPart, type QuasarPart } from '../quasar/index.ts';
import { POPUP_DURATION, POPUP_PRESET, SHAKE_ID, SLIDE_ID } from '../quasar/marks.ts';
import { shake, slide } from '../quasar/parts.ts';
import type { Terms } from './drivers.ts';
import { capitalise } from './names.ts';

/** A part that the table has no entry for, such as a spinner, is named by its class. */
export type Part = Pick<QuasarPart, 'name'> & Partial<QuasarPart>;

/** The part of Quasar that plays a motion. An app's own rule on a Quasar component is none. */
export function partOf(el: Element, { duration }: Terms, animation?: Animation): Part | undefined {
  const { selector } = duration?.declaration.rule ?? {};
  if (selector && !/\.q-|data-motion/.test(selector)) return undefined;
  const classes = [...el.classList];
  if (classes.some((name) => /^motion-.*-(active|move)$/.test(name))) return undefined;

  const owner = el.closest('.q-spinner') ?? el;
  const block = /(?:^| )q-(?!transition)([a-z]+(?:-[a-z]+)*)/.exec(`${owner.classList}`)?.[1];
  const byClass = block ? { name: capitalise(block.replaceAll('-', ' ')) } : undefined;
  return findPart(el, animation) ?? (selector ? byClass : undefined);
}

/** The component that a person sees move: the toggle for its thumb, the dialog for its backdrop. */
export function componentOf(el: Element): Element {
  const whole = '.q-dialog__inner, .q-drawer';
  if (el.matches(whole)) return el;
  if (el.matches('[class*=__backdrop]')) return el.parentElement?.querySelector(whole) ?? el;
  if (el.matches('.q-focus-helper, .q-ripple')) return el.parentElement ?? el;
  if (el.matches('.q-ripple__inner')) return componentOf(el.parentElement ?? el.ownerDocument.body);
  const block = /(?:^| )(q-[a-z-]+?)__/.exec(`${el.classList}`)?.[1];
  return el.closest(block ? `.${block}` : '.q-spinner, .q-checkbox, .q-radio') ?? el;
}

/** The preset whose timing the `quasar` option has copied to an element, as it does for a backdrop. */
export const copiedPreset = (el: Element, { duration }: Terms): string | undefined =>
  duration?.declaration.property === POPUP_DURATION
    ? getComputedStyle(el).getPropertyValue(POPUP_PRESET)
    : undefined;

/** The variables of the tokens that the `quasar` option has timed a slide or a shake by. */
export function retimedVariables({ id }: Animation, keyframes: Keyframe[]): string | undefined {
  if (id !== SLIDE_ID && id !== SHAKE_ID) return undefined;
  const isOpening = parseFloat(`${keyframes.at(-1)?.height}`) > 0;
  const { duration, easing } = id === SHAKE_ID ? shake : slide[isOpening ? 'timing' : 'exit'];
  return `--motion-duration-${duration} --motion-easing-${easing}`;
}
