// A story's last step may set going what starts only a few frames later, such as a Vue transition
// or an entrance on view. In a test, Storybook stills the page before then, and has no hook between.

import { showUnfaded } from '../unfaded.ts';

const QUIET_FRAMES = 6;
const MOST_FRAMES = 60;

const isStorybooksPause = (node: Node): node is HTMLStyleElement =>
  node instanceof HTMLStyleElement &&
  (node.hasAttribute('data-storybook-pause-transitions') ||
    // Storybook 10 doesn't mark it.
    /^\*, \*:before.*animation-play-state: paused !important/s.test(node.textContent));

/** Storybook 10 leaves its pause on the page when a story fails, and the next would not move. */
function removeLeftPauses(): void {
  for (const pause of [...document.head.children].filter(isStorybooksPause)) pause.remove();
}

function finishAnimations(): void {
  for (const animation of document.getAnimations()) {
    const { endTime } = animation.effect?.getComputedTiming() ?? {};
    if (animation.playState === 'running' && Number.isFinite(endTime)) animation.finish();
  }
}

/** `takeIn` records what is playing, and returns how many kinds of motion the record holds. */
export function watchLastFrames(takeIn: () => number): { wait(): Promise<void>; stop(): void } {
  async function untilQuiet(afterFrame?: () => void): Promise<void> {
    for (let frame = 0, quiet = 0; frame < MOST_FRAMES && quiet < QUIET_FRAMES; frame++) {
      const before = takeIn();
      afterFrame?.();
      await new Promise(requestAnimationFrame);
      quiet = takeIn() === before ? quiet + 1 : 0;
    }
  }

  /** Axe may be looking meanwhile, so each motion only starts, and then jumps to its end. */
  async function putOff(pause: HTMLStyleElement): Promise<void> {
    pause.media = 'not all';
    const restore = showUnfaded();
    await untilQuiet(finishAnimations);
    restore();
    pause.media = '';
  }

  removeLeftPauses();
  let puttingOff: Promise<void> | undefined;
  const observer = new MutationObserver((records) => {
    const pause = records.flatMap(({ addedNodes }) => [...addedNodes]).find(isStorybooksPause);
    if (pause) puttingOff = putOff(pause);
    // A transition starts only once styles are read, which must be before they are stilled.
    else takeIn();
  });
  observer.observe(document, { subtree: true, childList: true, attributes: true });
  addEventListener('focusin', takeIn, true);

  return {
    async wait() {
      // The observer hears of the pause in a microtask.
      await Promise.resolve();
      await (puttingOff ?? untilQuiet());
      puttingOff = undefined;
    },
    stop() {
      observer.disconnect();
      removeEventListener('focusin', takeIn, true);
      removeLeftPauses();
    },
  };
}
