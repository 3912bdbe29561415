import {
  getCurrentInstance,
  getCurrentScope,
  onBeforeMount,
  onBeforeUnmount,
  onMounted,
  onScopeDispose,
  queuePostFlushCb,
  toValue,
  watch,
  type ComponentPublicInstance,
  type MaybeRefOrGetter,
} from 'vue';
import * as helpers from '../core/helpers/index.ts';
import { createScope, type Leaving } from '../core/helpers/scope.ts';
import { warn } from '../core/utils/warn.ts';
import { configOf } from './app-config.ts';
import { findRoots } from './find-roots.ts';

/** An element or a component, or a ref or getter that gives one. */
export type AnimateHost = MaybeRefOrGetter<Element | ComponentPublicInstance | null | undefined>;

/** What `useAnimate` returns. */
export type AnimateHelpers = typeof helpers;

/**
 * Scans that go ahead of any `onMounted`, in which a carousel may copy its slides. Inner components
 * come first, so that each element belongs to the nearest.
 */
const earlyScans: (() => void)[] = [];

function runEarlyScans(): void {
  for (const scan of earlyScans.splice(0)) scan();
}

/**
 * Hides the component's `[data-animate]` elements until they play, and returns the helpers that
 * play them. It cleans up with its scope.
 * @param host limits it to this element and its descendants
 */
export function useAnimate(host?: AnimateHost): AnimateHelpers {
  const instance = getCurrentInstance();
  if (process.env.NODE_ENV !== 'production' && !instance && !host) {
    warn('useAnimate() has no component to look after. Call it in setup(), or give it a host.');
  }
  if (typeof document === 'undefined') return { ...helpers };

  const scope = createScope(() => {
    if (!host) return instance?.subTree ? findRoots(instance.subTree) : [];
    const target = toValue(host);
    if (!target) return [];
    return target instanceof Element ? [target] : findRoots(target.$.subTree);
  }, configOf(instance));

  let isMounted = !instance || instance.isMounted;
  if (isMounted) {
    scope.scan();
  } else {
    let isHydrating = false;
    onBeforeMount(() => {
      // Only a component that takes over a server's HTML has an element before it mounts.
      isHydrating = !!instance?.vnode.el;
      earlyScans.unshift(() => instance?.subTree?.el?.isConnected && scope.scan(isHydrating));
      queuePostFlushCb(runEarlyScans);
    });
    onMounted(() => {
      isMounted = true;
      scope.scan(isHydrating);
    });
  }
  if (host) {
    watch(
      () => toValue(host),
      () => isMounted && scope.scan(),
      { flush: 'post' },
    );
  }
  // A scope can also stop in a component that stays, and a host can outlive the component.
  let leaving: Leaving | undefined;
  if (instance) {
    onBeforeUnmount(() => {
      const { subTree } = instance;
      if (subTree) leaving = { roots: findRoots(subTree), hasOwnExit: !!subTree.transition };
    });
  }
  if (getCurrentScope()) onScopeDispose(() => scope.dispose(leaving));
  return { ...helpers };
}
