// Presets that an app uses as Vue or Quasar transitions. The runtime knows nothing of those, and
// their classes exist only while they run, so the Studio asks Vue, and notes each element that it sees entering.

import { transitionNameOf } from '../../inspect/components.ts';

const ENTERING = /^((?:q-transition--)?motion-(.+))-enter-active$/;

export interface SeenTransition {
  preset: string;
  /** The name that its classes start with. */
  name: string;
}

export const seenTransitions = new Map<Element, SeenTransition>();
const latestReplays = new WeakMap<Element, Animation[]>();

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

/** Changes an element's classes as Vue does when it enters. */
export function replayTransition(el: Element, { name }: SeenTransition): void {
  const [from, active] = [`${name}-enter-from`, `${name}-enter-active`];
  el.classList.remove(active);
  el.classList.add(from);
  // Reading them settles the style, and the way to the start must take no time.
  for (const each of el.getAnimations()) if ('transitionProperty' in each) each.cancel();
  el.classList.replace(from, active);

  const animations = el.getAnimations();
  latestReplays.set(el, animations);
  const transitions = animations.filter((each) => 'transitionProperty' in each);
  void Promise.allSettled(transitions.map(({ finished }) => finished)).then(() => {
    if (latestReplays.get(el) === animations) el.classList.remove(active);
  });
}
