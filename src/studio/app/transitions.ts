// Presets that an app uses as Vue or Quasar transitions. The runtime knows nothing of those, and
// their classes exist only while they run, so the Studio asks Vue, and notes each element that it sees entering.

import { playingOf, type Playing } from '../../core/playing.ts';
import { transitionNameOf } from '../../inspect/components.ts';
import { EXIT_LIMIT, NO_LIMIT } from '../../quasar/dom-names.ts';
import type { Way } from '../preview/way.ts';

const ENTERING = /^((?:q-transition--)?motion-(.+))-enter-active$/;

export interface SeenTransition {
  preset: string;
  /** The name that its classes start with. */
  name: string;
}

export const seenTransitions = new Map<Element, SeenTransition>();
const latestReplays = new WeakMap<Element, string[]>();

/** What the option `quasar` says of a popup or its backdrop. It keeps that on their parent. */
export function popupPlayOf({ parentElement }: Element): Playing | undefined {
  const playing = parentElement && playingOf(parentElement);
  return playing?.player === 'popup' ? playing : undefined;
}

export function noteTransition({ target }: Event): void {
  const el = target as Element;
  const match = [...el.classList].map((each) => ENTERING.exec(each)).find(Boolean);
  if (match) seenTransitions.set(el, { name: match[1]!, preset: match[2]! });
}

/** Notes the elements in a `<Transition>` that names a preset, which may not have played yet. */
export function findTransitions(document: Document): void {
  for (const el of document.querySelectorAll('body *')) {
    const match = ENTERING.exec(`${transitionNameOf(el)}-enter-active`);
    if (match) seenTransitions.set(el, { name: match[1]!, preset: match[2]! });
  }
}

interface Instance {
  props: { transitionHide?: string };
  parent?: Instance;
}

/** One of Quasar's popups may leave by another transition than it entered by. */
function leavingName(el: Element, name: string): string {
  if (!el.matches('.q-dialog__inner, .q-menu, .q-tooltip')) return name;
  let each = (el as { __vueParentComponent?: Instance }).__vueParentComponent;
  while (each && !('transitionHide' in each.props)) each = each.parent;
  return each?.props.transitionHide ? `q-transition--${each.props.transitionHide}` : name;
}

/** Starts an exit as the option `quasar` does, which lifts the limit of Quasar's timer for it. */
function withoutExitLimit(el: Element, start: () => Animation[]): Animation[] {
  if (!popupPlayOf(el)?.waitsForExit) return start();
  const { style } = el as HTMLElement;
  const before = style.getPropertyValue(EXIT_LIMIT);
  style.setProperty(EXIT_LIMIT, NO_LIMIT);
  const started = start();
  style.setProperty(EXIT_LIMIT, before);
  return started;
}

/** Changes an element's classes as Vue does when it enters or leaves, and then takes them off. */
export function replayTransition(el: Element, { name }: SeenTransition, way: Way): void {
  const stem = way === 'exit' ? `${leavingName(el, name)}-leave` : `${name}-enter`;
  const playing = [`${stem}-active`, `${stem}-to`];
  const transitions = (): Animation[] =>
    el.getAnimations().filter((each) => 'transitionProperty' in each);

  el.classList.remove(...playing, ...(latestReplays.get(el) ?? []));
  el.classList.add(`${stem}-from`);
  // Reading them settles the style, and the way to the start must take no time.
  for (const each of transitions()) each.cancel();
  el.classList.remove(`${stem}-from`);
  el.classList.add(...playing);
  const started = way === 'exit' ? withoutExitLimit(el, transitions) : transitions();

  latestReplays.set(el, playing);
  void Promise.allSettled(started.map(({ finished }) => finished)).then(() => {
    if (latestReplays.get(el) !== playing) return;
    latestReplays.delete(el);
    el.classList.remove(...playing);
  });
}
