import type { ComponentInternalInstance, DirectiveBinding, ObjectDirective, VNode } from 'vue';
import { configOf } from '../composables/app-config.ts';
import {
  resolveOptions,
  type OptionsInput,
  type ResolvedOptions,
} from '../core/trigger/options.ts';

interface Controller {
  connect(): void;
  update(options: ResolvedOptions): void;
  destroy(hasOwnExit?: boolean): void;
}

export function optionsOf(
  { value, instance }: DirectiveBinding,
  vnode?: VNode | null,
): ResolvedOptions {
  // A functional component has no public instance.
  const owner = instance?.$ ?? (vnode as { ctx?: ComponentInternalInstance } | null)?.ctx;
  return resolveOptions(value as OptionsInput, configOf(owner));
}

/** Ties the life of a controller to that of its element. */
export function createDirective<Value>(
  Controller: new (el: Element, options: ResolvedOptions, isPainted: boolean) => Controller,
  getSSRProps: ObjectDirective['getSSRProps'],
): ObjectDirective<Element, Value> {
  const controllers = new WeakMap<Element, Controller>();
  return {
    deep: true,
    beforeMount(el, binding, vnode) {
      // Only a server's HTML is in the document before it mounts.
      controllers.set(el, new Controller(el, optionsOf(binding, vnode), el.isConnected));
    },
    mounted: (el) => controllers.get(el)?.connect(),
    updated: (el, binding, vnode) => controllers.get(el)?.update(optionsOf(binding, vnode)),
    beforeUnmount(el, _, { transition }) {
      controllers.get(el)?.destroy(!!transition);
      controllers.delete(el);
    },
    getSSRProps,
  };
}
