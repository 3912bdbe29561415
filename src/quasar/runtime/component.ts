// What the adapters can do to one instance of a Quasar component, before its own `setup` runs.

import { toRaw, type ComponentInternalInstance } from 'vue';

export type Instance = ComponentInternalInstance;
export type Emit = (event: string, ...args: unknown[]) => void;

const hyphenate = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** What the author wrote for a prop. `instance.props` can't tell that from a default. */
export function givenProp({ vnode: { props } }: Instance, name: string): unknown {
  return props?.[name] ?? props?.[hyphenate(name)];
}

/** Has a prop worked out at each read, from the value that Vue holds for it. */
export function overrideProp(
  instance: Instance,
  name: string,
  read: (held: unknown) => unknown,
): void {
  const props = toRaw(instance.props);
  if (!(name in props)) return;
  let held = props[name];
  Object.defineProperty(props, name, {
    get: () => read(held),
    set: (value) => (held = value),
  });
}

/** Puts `listener` between a component and those who listen to it. */
export function interceptEvents(
  instance: Instance,
  listener: (event: string, pass: () => void) => void,
): void {
  const emit: Emit = instance.emit;
  instance.emit = (event: string, ...args: unknown[]) =>
    listener(event, () => emit(event, ...args));
}

/** The component's root element, or the comment that stands in for it. */
export const rootOf = (instance: Instance): Partial<Element> => instance.proxy?.$el ?? {};
