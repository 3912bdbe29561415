import { mark } from './marks.ts';

/** What a finished run has left on its element. */
interface Leftover {
  effect: string;
  /** An end state that outlives other effects, such as a bar that has grown. */
  lasts: boolean;
  remove: (leave?: boolean) => void;
}

const leftovers = new WeakMap<Element, Leftover[]>();

export function keepLeftover(el: Element, leftover: Leftover): void {
  leftovers.set(el, [...(leftovers.get(el) ?? []), leftover]);
}

/** Removes what would get in the way of `next`, or with no effect given, everything. */
export function clearLeftovers(el: Element, next?: string, leave?: boolean): void {
  const all = leftovers.get(el);
  if (!all) return;
  leftovers.delete(el);
  for (const leftover of all) {
    if (next && leftover.lasts && leftover.effect !== next) keepLeftover(el, leftover);
    else leftover.remove(leave);
  }
}

/** How an effect holds the element as it left it: by its class alone, or by its last keyframe. */
export type EndState = 'class' | 'keyframe';

/** With no duration, the last keyframe holds at once, also when the element is shown anew. */
const AT_END = { 'animation-duration': '0s', 'animation-delay': '0s' };

/** Keeps an effect's end state. Keyframes can't last: an element has one `animation` only. */
export function keepEndState(el: Element, effect: string, how: EndState, mayLast: boolean): void {
  const isClass = how === 'class';
  const remove = mark(el, {
    classes: isClass ? [effect] : ['animated', effect],
    styles: isClass ? {} : AT_END,
  });
  keepLeftover(el, { effect, lasts: mayLast && isClass, remove });
}
