import {
  onBeforeUpdate,
  type ComponentInternalInstance,
  type DirectiveBinding,
  type ObjectDirective,
  type VNode,
} from 'vue';
import { findRows } from '../core/list/find-rows.ts';
import { followList } from '../core/list/follow-list.ts';
import { addLiveList, removeLiveList } from '../core/list/live-lists.ts';
import type { ResolvedOptions } from '../core/trigger/options.ts';
import type { AnimateGroupOptions, Effect, Preset } from '../core/types.ts';
import { optionsOf } from './create-directive.ts';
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

type Binding = DirectiveBinding<AnimateListValue>;

/** For each list: what an update of its element calls, and the observer to disconnect. */
const lists = /* @__PURE__ */ new WeakMap<
  Element,
  [(binding: Binding, vnode: VNode) => void, MutationObserver]
>();

function withDefaultPreset(value: AnimateListValue): AnimateListValue {
  if (value === false || (value && typeof value === 'string')) return value;
  const own = { ...(value as AnimateListOptions) };
  if (!own.effect) own.preset ??= 'list';
  return own;
}

/** On a parent: children that are added enter, those that are removed leave, and the rest glide. */
export const vAnimateList: ObjectDirective<HTMLElement, AnimateListValue> = {
  mounted(el, binding, vnode) {
    const [expectChange, observer] = followList(el);
    const hooked = new WeakSet<ComponentInternalInstance>();
    let rows: Set<unknown>;

    const getOptions = (): ResolvedOptions =>
      optionsOf({ ...binding, value: withDefaultPreset(binding.value) }, vnode);

    // A component between the list and its rows can update by itself, which no directive hears of.
    const hookComponents = (each?: VNode): void => {
      const { component, children, el } = each ?? {};
      if (component) {
        if (!hooked.has(component)) onBeforeUpdate(beforeUpdate, component);
        hooked.add(component);
        hookComponents(component.subTree);
      } else if (Array.isArray(children) && !rows.has(el)) {
        (children as VNode[]).forEach(hookComponents);
      }
    };
    const afterUpdate = (): void => {
      rows = new Set(findRows(el, getOptions().children));
      hookComponents(vnode);
      keyGridCards(el, vnode);
    };
    const beforeUpdate = (): void => expectChange(getOptions(), afterUpdate);

    const update = (nextBinding: Binding, nextVnode: VNode): void => {
      binding = nextBinding;
      vnode = nextVnode;
      keyGridCards(el, vnode);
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
