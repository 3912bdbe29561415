import {
  onBeforeUpdate,
  queuePostFlushCb,
  type ComponentInternalInstance,
  type DirectiveBinding,
  type ObjectDirective,
  type VNode,
} from 'vue';
import { configOf } from '../composables/app-config.ts';
import { AnimatedList } from '../core/list/animated-list.ts';
import { addLiveList, removeLiveList } from '../core/list/live-lists.ts';
import {
  resolveOptions,
  type OptionsInput,
  type ResolvedOptions,
} from '../core/trigger/options.ts';
import type { AnimateGroupOptions, Effect, Preset, StaggerStep } from '../core/types.ts';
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
  /**
   * The time between the exits of rows that leave together, in the order of `from` and within
   * `maxDelay`.
   * @default 0
   */
  exitStagger?: StaggerStep;
  /**
   * Called with the list when a change has played, also when nothing moves. Changes that overlap
   * call it once.
   */
  onEnd?: (el: Element) => void;
}

/** A preset, an effect or options. `false` is as `disabled`. */
export type AnimateListValue = Preset | Effect | AnimateListOptions | boolean | null | undefined;

type OwnedVNode = VNode & { ctx?: ComponentInternalInstance };
type Binding = DirectiveBinding<AnimateListValue>;

function withDefaultPreset(value: AnimateListValue): OptionsInput {
  if (typeof value !== 'object') return value === true ? 'list' : (value ?? 'list');
  return value?.effect ? value : { ...value, preset: value?.preset ?? 'list' };
}

/** Tells a list of each update by Vue that may change its rows. */
class ListHooks {
  readonly list: AnimatedList;
  #binding: Binding;
  #vnode: OwnedVNode;
  #hooked = new WeakSet<ComponentInternalInstance>();

  constructor(el: HTMLElement, binding: Binding, vnode: VNode) {
    this.#binding = binding;
    this.#vnode = vnode;
    this.list = new AnimatedList(el, this.getOptions);
    this.#hookComponents(vnode);
    keyGridCards(vnode);
  }

  getOptions = (): ResolvedOptions =>
    resolveOptions(withDefaultPreset(this.#binding.value), configOf(this.#vnode.ctx));

  update(binding: Binding, vnode: VNode): void {
    this.#binding = binding;
    this.#vnode = vnode;
    keyGridCards(vnode);
    this.#beforePatch();
  }

  #beforePatch(): void {
    if (!this.list.beforePatch()) return;
    // By then every `updated` hook has run, `v-show`'s too, and what awaits `nextTick` has not.
    queuePostFlushCb(() =>
      queueMicrotask(() => {
        if (this.list.afterPatch()) this.#hookComponents(this.#vnode);
      }),
    );
  }

  /** A component between the list and its rows can update by itself, which no directive hears of. */
  #hookComponents(vnode?: VNode): void {
    const component = vnode?.component;
    if (component) {
      if (!this.#hooked.has(component)) this.#hookComponent(component);
      this.#hookComponents(component.subTree);
    } else if (Array.isArray(vnode?.children) && !this.list.rows.has(vnode.el as Element)) {
      for (const child of vnode.children) this.#hookComponents(child as VNode);
    }
  }

  #hookComponent(component: ComponentInternalInstance): void {
    this.#hooked.add(component);
    onBeforeUpdate(() => {
      this.#beforePatch();
      // KeepAlive moves its row into a container of its own, and never calls the list's
      // `removeChild`.
      if (component.type.name === 'KeepAlive') this.list.measure();
    }, component);
  }
}

const hooks = /* @__PURE__ */ new WeakMap<Element, ListHooks>();

/** On a parent: children that are added enter, those that are removed leave, and the rest glide. */
export const vAnimateList: ObjectDirective<HTMLElement, AnimateListValue> = {
  mounted(el, binding: Binding, vnode: VNode) {
    const ofList = new ListHooks(el, binding, vnode);
    hooks.set(el, ofList);
    if (process.env.NODE_ENV !== 'production') addLiveList(el, ofList.getOptions);
  },
  beforeUpdate: (el, binding, vnode) => hooks.get(el)?.update(binding, vnode),
  unmounted(el) {
    hooks.get(el)?.list.destroy();
    if (process.env.NODE_ENV !== 'production') removeLiveList(el);
  },
};
