import type { AnimateOptions } from '../core/types.ts';

interface Emitter {
  $emit: ((event: 'visible', el: Element) => void) &
    ((event: 'start', el: Element) => void) &
    ((event: 'end', el: Element) => void);
}

/** The callbacks of `v-animate`, each of which emits the component's event of that name. */
export function callbacksOf(
  component: Emitter,
): Pick<AnimateOptions, 'onVisible' | 'onStart' | 'onEnd'> {
  return {
    onVisible: (el) => component.$emit('visible', el),
    onStart: (el) => component.$emit('start', el),
    onEnd: (el) => component.$emit('end', el),
  };
}
