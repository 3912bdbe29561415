// What modules that name a directive or a component bring along. The hosts write the calls.

import { getCurrentInstance, type AppContext } from 'vue';

/**
 * By the name of the export. A library that was built with the Vite plugin has its own copy of this
 * module, and shares the map. It holds only code, so a server's requests may share it too.
 */
function provided(): Map<string, unknown> {
  const shared = globalThis as { [key: symbol]: Map<string, unknown> | undefined };
  return (shared[Symbol.for('quasar-app-extension-animate:provided')] ??= new Map());
}

export function provide(exports: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(exports)) provided().set(name, value);
}

export const providedAs = <Export>(name: string): Export | undefined =>
  provided().get(name) as Export | undefined;

/** Answers only while a component renders, so that an app can register the name with no warning. */
const fallback = (prefix: string): object =>
  new Proxy(
    {},
    {
      get: (target, name) =>
        (getCurrentInstance() && provided().get(prefix + String(name))) ??
        Reflect.get(target, name),
    },
  );

const directives = /* @__PURE__ */ fallback('v');
const components = /* @__PURE__ */ fallback('');

/** Lets an app's templates find what is provided, now or by a later route. Its own names win. */
export function offerTo(context: AppContext): void {
  Object.setPrototypeOf(context.directives, directives);
  Object.setPrototypeOf(context.components, components);
}

/** Wraps a name that a compiled template resolves, for an app that has no `AnimatePlugin`. */
export function offered(name: string): string {
  const instance = getCurrentInstance();
  if (instance) offerTo(instance.appContext);
  return name;
}
