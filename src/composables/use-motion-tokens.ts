import {
  computed,
  getCurrentInstance,
  onMounted,
  onScopeDispose,
  shallowRef,
  toValue,
  type ComponentPublicInstance,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue';
import { isReduced } from '../core/page/motion-mode.ts';
import { onMotionChange } from '../core/page/on-motion-change.ts';
import { tokenReaders, type TokenReaders } from '../core/read-tokens.ts';
import { findRoots } from './find-roots.ts';

/** What `useMotionTokens` gives. */
export interface MotionTokens extends TokenReaders {
  /** Whether the system or `setMotion` asks for less motion. It is `false` on a server. */
  isReduced: Readonly<Ref<boolean>>;
}

/**
 * Reads the tokens from script, for a chart, a canvas or an animation library. Each call gives what
 * holds at that moment, so it follows schemes and overrides. On a server, and until the component
 * has hydrated, it gives the build's values.
 * @param element where to read them: an element, a component, or a ref or getter of either. With
 * none, or before it has mounted, they are read at `<html>`.
 * @example
 * const { isReduced, duration, ease } = useMotionTokens(chart);
 * gsap.to(bar, { height, duration: isReduced.value ? 0 : duration('slow') / 1000, ease: ease('standard') });
 */
export function useMotionTokens(
  element?: MaybeRefOrGetter<Element | ComponentPublicInstance | null | undefined>,
): MotionTokens {
  const isBrowser = typeof document !== 'undefined';
  // Only a component that hydrates has an element so soon. It has to render what the server did.
  const isHydrating = !!getCurrentInstance()?.vnode.el;
  const readsPage = shallowRef(isBrowser && !isHydrating);
  if (isHydrating) onMounted(() => (readsPage.value = true));

  const asksForLess = shallowRef(isBrowser && isReduced());
  if (isBrowser) {
    const stop = onMotionChange(() => (asksForLess.value = isReduced()));
    onScopeDispose(stop, true);
  }

  function elementOf(): Element | undefined {
    if (!readsPage.value) return undefined;
    const given = toValue(element);
    const el = given && '$el' in given ? findRoots(given.$.vnode)[0] : given;
    return el?.isConnected ? el : document.documentElement;
  }

  return {
    isReduced: computed(() => readsPage.value && asksForLess.value),
    ...tokenReaders(elementOf),
  };
}
