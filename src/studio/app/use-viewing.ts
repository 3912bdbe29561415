import type { MotionMode } from 'quasar-app-extension-animate';
import { watch, watchEffect, type Ref } from 'vue';
import { playAtRate } from '../../ui/playback-rate.ts';
import { page } from './connection.ts';

/** Plays whatever starts in the app at this speed, such as on scrolling or on opening a dialog. */
export function useSlowMotion(speed: () => number): void {
  watchEffect((onCleanup) => {
    if (page.value && speed() !== 1) onCleanup(playAtRate(page.value.document, speed()));
  });
}

/** Shows the app as people who ask for reduced motion get it. Otherwise its own setting stands. */
export function useReducedMotion(isReduced: Ref<boolean>): void {
  watch(
    [page, isReduced],
    ([next], _, onCleanup) => {
      if (!next?.seam || !isReduced.value) return;
      const { seam, document } = next;
      const { animateMotion = 'user' } = document.documentElement.dataset;
      seam.setMotion('reduce');
      onCleanup(() => document.defaultView && seam.setMotion(animateMotion as MotionMode));
    },
    { flush: 'sync' },
  );
}
