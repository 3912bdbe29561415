import {
  onBeforeUpdate,
  type ComponentInternalInstance,
  type DirectiveBinding,
  type ObjectDirective,
  type VNode,
} from 'vue';
import { configOf } from '../composables/app-config.ts';
import { findRows } from '../core/list/find-rows.ts';
import { followList } from '../core/list/follow-list.ts';
import { addLiveList, removeLiveList } from '../core/list/live-lists.ts';
import {
  resolveOptions,
  type OptionsInput,
  type ResolvedOptions,
} from '../core/trigger/options.ts';
import type { AnimateGroupOptions, Effect, Preset } from '../core/types.ts';
import { keyGridCards } from './key-grid-cards.ts';

/** The options of `v-animate-list`. The rows that stay glide by `duration` and `easing`. */
export interface AnimateListOptions extends Pick<
  AnimateGroupOptions,
  | 'duration'
  | 'delay'
  | 'easing'
  | 'distance'
  | 'exitDuration'
  | 'exitEasing'
  | 'stagger'
  | 'from'
  | 'maxDelay'
  | 'children'
  | 'disabled'
> {
  /**
   * A named set of options; options given beside it win.
   * @default 'list', unless there is an `effect`
   */
  preset?: Preset;
  /**
   * The effect of a row that is added.
   * @default the preset's
   */
  effect?: Effect;
  /**
   * The effect of a row that is removed.
   * @default the preset's, or else the opposite of `effect`
   */
  exit?: Effect;
}

/** A preset, an effect or options. `false` is as `disabled`. */
export type AnimateListValue = Preset | Effect | AnimateListOptions | boolean | null | undefined;

type OwnedVNode = VNode & { ctx?: ComponentInternalInstance };
type Binding = DirectiveBinding<AnimateListValue>;

/** For each list: what an update of its element calls, and the observer to disconnect. */
const lists = /* @__PURE__ */ new WeakMap<
  Element,
  [(binding: Binding, vnode: VNode) => void, MutationObserver]
>();

function withDefaultPreset(value: AnimateListValue): OptionsInput {
  if (typeof value !== 'object') return value === true ? 'list' : (value ?? 'list');
  return value?.effect ? value : { ...value, preset: value?.preset ?? 'list' };
}

/** On a parent: children that are added enter, those that are removed leave, and the rest glide. */
export const vAnimateList: ObjectDirective<HTMLElement, AnimateListValue> = {
  mounted(el, binding: Binding, vnode: VNode) {
    const [expectChange, observer] = followList(el);
    const hooked = new WeakSet<ComponentInternalInstance>();
    let rows: Set<unknown>;

    const getOptions = (): ResolvedOptions =>
      resolveOptions(withDefaultPreset(binding.value), configOf((vnode as OwnedVNode).ctx));

    // A component between the list and its rows can update by itself, which no directive hears of.
    const hookComponents = (each?: VNode): void => {
      const component = each?.component;
      if (component) {
        if (!hooked.has(component)) onBeforeUpdate(beforeUpdate, component);
        hooked.add(component);
        hookComponents(component.subTree);
      } else if (Array.isArray(each?.children) && !rows.has(each.el)) {
        (each.children as VNode[]).forEach(hookComponents);
      }
    };
    const afterUpdate = (): void => {
      rows = new Set(findRows(el, getOptions().children));
      hookComponents(vnode);
      keyGridCards(vnode);
    };
    const beforeUpdate = (): void => expectChange(getOptions(), afterUpdate);

    const update = (nextBinding: Binding, nextVnode: VNode): void => {
      binding = nextBinding;
      vnode = nextVnode;
      keyGridCards(vnode);
      beforeUpdate();
    };
    lists.set(el, [update, observer]);
    afterUpdate();
    if (process.env.NODE_ENV !== 'production') addLiveList(el, getOptions);
  },
  beforeUpdate: (el, binding, vnode) => lists.get(el)?.[0](binding, vnode),
  unmounted(el) {
    lists.get(el)?.[1].disconnect();
    if (process.env.NODE_ENV !== 'production') removeLiveList(el);
  },
};
