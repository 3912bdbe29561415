import type { ObjectDirective } from 'vue';
import { setPhase, STATE_ATTRIBUTE } from '../core/page/phase.ts';

/** The latest value, so that a leave doesn't hide an element that has since been shown again. */
const isWanted = new WeakMap<Element, boolean>();

/** Like `v-show`, also inside a `<Transition>`, but the hidden element keeps its space. */
export const vAppear: ObjectDirective<Element, unknown> = {
  beforeMount(el, { value }, { transition }) {
    // Keeps `appear` from playing an entrance on what starts hidden.
    if (transition && !value) transition.persisted = true;
    isWanted.set(el, !!value);
    setPhase(el, value ? 'done' : 'exited');
  },
  updated(el, { value }, { transition }) {
    if (!!value === isWanted.get(el)) return;
    isWanted.set(el, !!value);
    if (value) {
      transition?.beforeEnter(el);
      setPhase(el, 'done');
      transition?.enter(el);
      return;
    }
    const hide = (): void => {
      if (!isWanted.get(el)) setPhase(el, 'exited');
    };
    if (transition) transition.leave(el, hide);
    else hide();
  },
  getSSRProps: ({ value }) => ({ [STATE_ATTRIBUTE]: value ? 'done' : 'exited' }),
};
