// What the adapters can do to one instance of a Quasar component, before its own `setup` runs.

import { toRaw, type ComponentInternalInstance, type VNode } from 'vue';
import { toKebabCase } from '../../utils/kebab-case.ts';

export type Instance = ComponentInternalInstance;
export type Emit = (event: string, ...args: unknown[]) => void;

/** The values that Vue holds for the props which `overrideProp` has taken over. */
const heldProps = new WeakMap<Instance, Record<string, unknown>>();

/**
 * What the app chose for a prop: in its template, or by putting a default of its own in the place
 * of Quasar's, which is `stock`. It gives nothing where the app made no choice.
 */
export function chosenProp(instance: Instance, name: string, stock: unknown): unknown {
  const { props } = instance.vnode;
  const held = heldProps.get(instance);
  const value = (held && name in held ? held : toRaw(instance.props))[name];
  return props?.[name] ?? props?.[toKebabCase(name)] ?? (value === stock ? undefined : value);
}

/** Has a prop worked out at each read, from the value that Vue holds for it. */
export function overrideProp(
  instance: Instance,
  name: string,
  read: (held: unknown) => unknown,
): void {
  const props = toRaw(instance.props);
  if (!(name in props)) return;
  const held = heldProps.get(instance) ?? {};
  heldProps.set(instance, held);
  held[name] = props[name];
  Object.defineProperty(props, name, {
    get: () => read(held[name]),
    set: (value) => (held[name] = value),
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

/** The component whose render made this one, as a QSelect makes its menu. */
export const ownerOf = ({ vnode }: Instance): Instance | undefined =>
  (vnode as VNode & { ctx?: Instance }).ctx ?? undefined;
