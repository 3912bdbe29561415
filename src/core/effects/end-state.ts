import { besideAuthorAnimation } from './author-animation.ts';
import { applyOverrides } from './overrides.ts';

/** What a finished run keeps on its element. */
interface EndState {
  /** Names an effect whose end state outlives other effects, such as a bar that has grown. */
  lastingEffect?: string;
  /** Takes it off. Given `true`, it only stops maintaining it, and the element keeps its look. */
  remove: (leave?: boolean) => void;
}

const endStates = new WeakMap<Element, EndState[]>();

export function addEndState(el: Element, endState: EndState): void {
  endStates.set(el, [...(endStates.get(el) ?? []), endState]);
}

/** Removes what would get in the way of the effect `next`, or with none given, everything. */
export function clearEndStates(el: Element, next?: string, leave?: boolean): void {
  const all = endStates.get(el) ?? [];
  endStates.delete(el);
  for (const each of all) {
    if (next && (each.lastingEffect ?? next) !== next) addEndState(el, each);
    else each.remove(leave);
  }
}

export function keepClass(el: Element, effect: string, isExit?: boolean): void {
  const remove = applyOverrides(el, { classes: [effect], styles: {} });
  addEndState(el, { lastingEffect: isExit ? undefined : effect, remove });
}

/** With no duration, the last keyframe holds at once, also when the element is shown anew. */
export function keepLastKeyframe(el: Element, effect: string): void {
  const overrides = besideAuthorAnimation(el, {
    classes: ['animated', effect],
    styles: { 'animation-duration': '0s', 'animation-delay': '0s' },
  });
  addEndState(el, { remove: applyOverrides(el, overrides) });
}
