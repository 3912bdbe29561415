import type { Way } from '../core/playing.ts';
import { findPart, type QuasarPart } from '../quasar/index.ts';
import { namedTransitions } from '../quasar/parts.ts';
import type { Terms } from './trace.ts';
import { capitalise } from './names.ts';
import type { TokenId } from './types.ts';

/** A part that the table has no entry for, such as a spinner, is named by its class. */
export type Part = Pick<QuasarPart, 'name'> & Partial<QuasarPart>;

/** The part of Quasar that plays a motion. An app's own rule on a Quasar component is none. */
export function partOf(el: Element, { duration }: Terms, animation?: Animation): Part | undefined {
  const { selector } = duration?.declaration.rule ?? {};
  if (selector && !/\.q-|data-motion/.test(selector)) return undefined;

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

/** The way that a part goes, where the table gives each way a token of its own, as a drawer's. */
export function wayOfPart(part: Part, tokens: TokenId[]): Way | undefined {
  const follows = (duration?: string): boolean =>
    tokens.some(({ kind, name }) => kind === 'duration' && name === duration);
  const named = namedTransitions.filter(({ names }) =>
    names.some((name) => part.named?.includes(name)),
  );
  const twoWay = [part, ...named].filter(({ exit }) => exit);
  if (twoWay.some(({ exit }) => follows(exit?.duration))) return 'leave';
  return twoWay.some(({ timing }) => follows(timing?.duration)) ? 'enter' : undefined;
}
