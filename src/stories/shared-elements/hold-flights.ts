import { timingOf, type Run } from '../play/clock.ts';

export interface HeldFlights {
  /** The frame of the largest flight. */
  frame: HTMLElement;
  run: Run;
  seek(share: number): void;
  finish(): void;
}

/** A flight that hasn't started after this many frames won't. */
const MOST_FRAMES = 240;

/** Waits for the next flights, and pauses them before their first frame is painted. */
export function holdFlights(): Promise<HeldFlights | undefined> {
  return new Promise((resolve) => {
    const end = (held?: HeldFlights): void => {
      observer.disconnect();
      cancelAnimationFrame(request);
      resolve(held);
    };
    const count = (frames: number): number =>
      requestAnimationFrame(() => (frames ? (request = count(frames - 1)) : end()));
    let request = count(MOST_FRAMES);

    const observer = new MutationObserver(() => {
      const frame = [...document.querySelectorAll<HTMLElement>('animate-frame')].sort(
        (a, b) => b.offsetHeight - a.offsetHeight,
      )[0];
      const [first] = frame?.getAnimations() ?? [];
      if (!first) return;
      const layers = [...document.querySelectorAll('animate-flight')];
      const all = layers.flatMap((layer) => layer.getAnimations({ subtree: true }));
      const run = timingOf(first);
      for (const each of all) each.pause();
      end({
        frame: frame!,
        run,
        seek: (share) => all.forEach((each) => (each.currentTime = run.duration * share)),
        finish: () => all.forEach((each) => each.finish()),
      });
    });
    observer.observe(document.body, { childList: true, subtree: true });
  });
}
