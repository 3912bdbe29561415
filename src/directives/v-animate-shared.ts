import type { ComponentInternalInstance, ObjectDirective, VNode } from 'vue';
import { configOf } from '../composables/app-config.ts';
import { expected, hasNavigated } from '../core/shared/hints.ts';
import { come, go, rename } from '../core/shared/pairing.ts';
import { sightBeforeGoing } from '../core/shared/sightings.ts';
import { resolveOptions, type ResolvedOptions } from '../core/trigger/options.ts';
import type { Duration, Easing, Preset } from '../core/types.ts';
import { quote, warn } from '../core/utils/warn.ts';
import {
  followComponents,
  lineOf,
  marks,
  stopFollowing,
  type MountedMark,
} from './shared/follow-components.ts';
import { countNavigations, currentPath } from './shared/follow-router.ts';

/** The options of `v-animate-shared`. Those of the end that comes count, or else those of the other. */
export interface AnimateSharedOptions {
  /** What both ends have in common. With `null`, `undefined` or `false`, the element takes no part. */
  id: string | number | false | null | undefined;
  /**
   * The preset whose duration and easing time the flight; options given beside it win.
   * @default 'shared'
   */
  preset?: Preset;
  /**
   * How long the flight takes.
   * @default the preset's
   */
  duration?: Duration;
  /**
   * The curve of the flight. A spring overshoots.
   * @default the preset's
   */
  easing?: Easing;
}

/** An id, or options. */
export type AnimateSharedValue = AnimateSharedOptions['id'] | AnimateSharedOptions;

const OPTIONS = ['id', 'preset', 'duration', 'easing'];

function toOptions(value: AnimateSharedValue): AnimateSharedOptions {
  return value && typeof value === 'object' ? value : { id: value };
}

function idOf(value: AnimateSharedValue): string | undefined {
  const options = toOptions(value);
  const { id } = options;
  const isValid = (typeof id === 'string' && id !== '') || Number.isFinite(id);
  if (process.env.NODE_ENV !== 'production') {
    const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
    if (!('id' in options)) {
      warn(`v-animate-shared needs an id. Give one such as "'photo-7'", or { id: 'photo-7' }.`);
    } else if (!isValid && id != null && id !== false) {
      warn(`Can't use ${quote(id)} as the id of v-animate-shared. Give a string or a number.`);
    } else if (unknown) {
      warn(`v-animate-shared has no option ${quote(unknown)}. Use ${OPTIONS.join(', ')}.`);
    }
  }
  return isValid ? `${id}` : undefined;
}

class SharedElement implements MountedMark {
  readonly el: HTMLElement;
  readonly owner?: ComponentInternalInstance;
  readonly path?: string;
  id?: string;
  value: AnimateSharedValue;
  parent?: ComponentInternalInstance;
  isActive = false;
  #navigations: number;

  constructor(el: HTMLElement, value: AnimateSharedValue, vnode: VNode) {
    this.el = el;
    this.owner = (vnode as { ctx?: ComponentInternalInstance }).ctx;
    this.id = idOf(value);
    this.value = value;
    this.path = currentPath(this.owner?.appContext.app);
    this.#navigations = countNavigations(this.owner?.appContext.app);
  }

  get hasOwnOptions(): boolean {
    const { preset, duration, easing } = toOptions(this.value);
    return (preset ?? duration ?? easing) != null;
  }

  options(): ResolvedOptions {
    const { preset, duration, easing } = toOptions(this.value);
    const config = configOf(this.owner);
    return resolveOptions({ preset: preset ?? 'shared', duration, easing }, config);
  }

  hasLeftWithPage(): boolean {
    const isOlder = this.#navigations !== countNavigations(this.owner?.appContext.app);
    // While the old content leaves, such a transition renders only a placeholder.
    const isBetweenPages = ({ props, subTree }: ComponentInternalInstance): boolean =>
      props.mode === 'out-in' && subTree.el instanceof Comment;
    return (isOlder && hasNavigated()) || lineOf(this.parent).some(isBetweenPages);
  }
}

/**
 * Give two elements the same id. When one goes and the other comes, the first turns into the second:
 * across pages and Back, into a dialog and out again, between lists, or in a `v-if` swap.
 */
export const vAnimateShared: ObjectDirective<HTMLElement, AnimateSharedValue> = {
  beforeMount(el, { value }, vnode) {
    const mark = new SharedElement(el, value, vnode);
    marks.set(el, mark);
    expected.add(mark);
  },
  mounted(el) {
    const mark = marks.get(el) as SharedElement | undefined;
    if (!mark) return;
    mark.isActive = true;
    come(mark);
    if (mark.owner) followComponents(mark.owner);
  },
  updated(el, { value }) {
    const mark = marks.get(el) as SharedElement | undefined;
    if (!mark) return;
    const id = idOf(value);
    mark.value = value;
    if (id !== mark.id) rename(mark, id);
  },
  beforeUnmount(el) {
    const mark = marks.get(el);
    if (!mark) return;
    marks.delete(el);
    stopFollowing(mark);
    mark.isActive = false;
    go(mark, sightBeforeGoing(mark));
  },
  getSSRProps: () => ({}),
};
