import { runOf, seekShare, skipToEnd, type Run } from '../play/clock.ts';
import { stillOf } from '../play/pose.ts';

const STEPS = 100;

/** One page's exit or entrance. */
export interface Way {
  run: Run;
  /** How the page looks at even steps, from start to end. */
  stills: Record<string, string>[];
}

export interface PageChange {
  leave: Way;
  enter: Way;
}

/** It looks as the class arrives, since on a busy machine a short run may be over before a poll. */
function recordWay(root: Element, way: keyof PageChange): Promise<Way> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      const page = root.querySelector(`[class*='motion-'][class*='-${way}-active']`);
      if (!page?.getAnimations().length) return;
      observer.disconnect();
      const run = runOf(page);
      const stills = Array.from({ length: STEPS + 1 }, (_, step) => {
        // A hair before the end, where the transition still applies.
        seekShare(page, Math.min(step / STEPS, 0.9999));
        return stillOf(page);
      });
      skipToEnd(page);
      resolve({ run, stills });
    });
    observer.observe(root, { subtree: true, attributeFilter: ['class'] });
  });
}

/** Steps through the next change of page under `root`, and gives how both pages looked. */
export async function recordChange(root: Element): Promise<PageChange> {
  const [leave, enter] = await Promise.all([recordWay(root, 'leave'), recordWay(root, 'enter')]);
  return { leave, enter };
}

/** The still that is nearest to this many ms after the way was set off. */
export function stillAt({ run, stills }: Way, time: number): Record<string, string> {
  const share = Math.max(time - run.delay, 0) / run.duration;
  return stills[Math.round(share * STEPS)]!;
}
