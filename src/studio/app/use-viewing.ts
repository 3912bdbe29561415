import type { MotionMode } from 'quasar-app-extension-animate';
import { watch, watchEffect, type Ref } from 'vue';
import { page } from './connection.ts';

function setRate(document: Document, rate: number): void {
  for (const animation of document.getAnimations()) {
    const isTimed = animation.timeline === document.timeline;
    if (isTimed && animation.playbackRate !== rate) animation.playbackRate = rate;
  }
}

/** Plays whatever starts in the app at this speed, such as on scrolling or on opening a dialog. */
export function useSlowMotion(speed: () => number): void {
  watchEffect((onCleanup) => {
    const rate = speed();
    const { document } = page.value ?? {};
    if (!document || rate === 1) return;

    // No event tells of a new animation that is still in its delay.
    let frame = requestAnimationFrame(function apply() {
      setRate(document, rate);
      frame = requestAnimationFrame(apply);
    });
    onCleanup(() => {
      cancelAnimationFrame(frame);
      setRate(document, 1);
    });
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
