import { onUnmounted, readonly, ref, type Ref } from 'vue';

interface SharedClock {
  /** From 0 to 1. */
  progress: Readonly<Ref<number>>;
  play(duration: number): void;
  seek(progress: number): void;
}

/** One clock for several pictures. It is an animation, so the toolbar's slow motion reaches it. */
export function useSharedClock(start: number): SharedClock {
  const progress = ref(start);
  let running: Animation | undefined;

  function seek(to: number): void {
    running?.cancel();
    running = undefined;
    progress.value = to;
  }

  function play(duration: number): void {
    seek(0);
    const clock = (running = document.documentElement.animate(null, duration));
    const follow = (): void => {
      if (clock !== running) return;
      progress.value = clock.effect?.getComputedTiming().progress ?? 1;
      if (progress.value < 1) requestAnimationFrame(follow);
    };
    follow();
  }

  onUnmounted(() => seek(0));
  return { progress: readonly(progress), play, seek };
}
