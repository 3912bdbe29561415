import type { MotionMode, ReducedMotion } from 'quasar-app-extension-animate';
import { computed, ref, watch, watchEffect, type Ref } from 'vue';
import { FADE_ATTRIBUTE } from '../../core/page/motion-mode.ts';
import { SCHEME_ATTRIBUTE } from '../../tokens/schemes/dom-names.ts';
import { playAtRate } from '../../ui/playback-rate.ts';
import { page, readings } from './connection.ts';

/** Plays whatever starts in the app at this speed, such as on scrolling or on opening a dialog. */
export function useSlowMotion(speed: () => number): void {
  watchEffect((onCleanup) => {
    if (page.value && speed() !== 1) onCleanup(playAtRate(page.value.document, speed()));
  });
}

/** Puts the app in a scheme. With none, its own stands. */
export function useScheme(scheme: Ref<string | undefined>): void {
  watch(
    [() => page.value?.document.documentElement, scheme],
    ([root, name], _, onCleanup) => {
      if (!root || !name) return;
      const own = root.getAttribute(SCHEME_ATTRIBUTE);
      root.setAttribute(SCHEME_ATTRIBUTE, name);
      onCleanup(() => {
        // The app may have chosen another since.
        if (root.getAttribute(SCHEME_ATTRIBUTE) !== name) return;
        if (own === null) root.removeAttribute(SCHEME_ATTRIBUTE);
        else root.setAttribute(SCHEME_ATTRIBUTE, own);
      });
    },
    { flush: 'sync' },
  );
}

/**
 * Shows the app as people who ask for reduced motion get it. Otherwise its own setting stands.
 * Returns the app's `reducedMotion`, which can be set for as long as motion is reduced.
 */
export function useReducedMotion(isReduced: Ref<boolean>): Ref<ReducedMotion> {
  /** The app's own, once another has been chosen. */
  let own: ReducedMotion | undefined;
  const choices = ref(0);

  watch(
    [page, isReduced],
    ([next], _, onCleanup) => {
      if (!next?.seam || !isReduced.value) return;
      const { seam, document } = next;
      const { animateMotion = 'user' } = document.documentElement.dataset;
      seam.setMotion('reduce');
      onCleanup(() => {
        if (document.defaultView) {
          if (own) seam.setReducedMotion(own);
          seam.setMotion(animateMotion as MotionMode);
        }
        own = undefined;
      });
    },
    { flush: 'sync' },
  );

  // Read from the page, since the app sets it only as it starts.
  const reducedMotion = computed<ReducedMotion>({
    get() {
      void [readings.value, isReduced.value, choices.value];
      return page.value?.document.documentElement.hasAttribute(FADE_ATTRIBUTE) ? 'fade' : 'still';
    },
    set(next) {
      own ??= reducedMotion.value;
      page.value?.seam?.setReducedMotion(next);
      choices.value++;
    },
  });
  return reducedMotion;
}
