import { toRaw, TransitionGroup, type ComponentOptions } from 'vue';
import { closingGaps } from './close-gaps.ts';

let isAdapted = false;

/** Puts our hooks before the author's, for as long as the group is named after a preset. */
function addHooks(props: Record<string, unknown>): void {
  for (const [name, hook] of Object.entries(closingGaps)) {
    let own = props[name];
    Object.defineProperty(props, name, {
      get: () => (`${props.name}`.startsWith('motion-') ? [hook, own ?? []].flat() : own),
      set: (value) => (own = value),
    });
  }
}

/**
 * Has each `<TransitionGroup name="motion-…">` close the gap of a row that leaves. CSS can't: it
 * knows neither a row's place, nor a group from a `<Transition>`. Other groups are left as they are.
 */
export function adaptTransitionGroup(): void {
  const group = TransitionGroup as unknown as ComponentOptions;
  const { setup } = group;
  if (isAdapted || !setup) return;
  isAdapted = true;
  group.setup = (props, context) => {
    addHooks(toRaw(props));
    return setup(props, context);
  };
}
