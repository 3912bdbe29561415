// Quasar slides a height by one time for both ways, on a curve that CSS can't reach. So it is given
// a time that is long enough for either, and the slide is timed afresh as it starts.

import { NO_TRAVEL, SLIDE_ID } from '../marks.ts';
import type { RuntimeSettings } from '../part.ts';
import { givenProp, overrideProp, rootOf, type Instance } from './component.ts';
import { measure, type Measured } from './measure.ts';
import { timelineTime } from './timeline-time.ts';

/** The fraction tells a slide of ours from one whose time an author gave. */
const SPARE_TIME = 100.25;

/** An older Quasar's timer runs for this much of the time that it is given. */
const TIMER_FACTOR = 1.1;

let ways: Measured[] = [];
let isStill = false;
let isFresh = false;

/** Puts a slide that has just started on its tokens, and says whether it was one. */
export function retimeSlide(animation: Animation): Measured | undefined {
  const effect = animation.effect as KeyframeEffect;
  const fraction = (effect.getTiming().duration as number) % 1;
  if (Math.abs(fraction - (SPARE_TIME % 1)) > 0.01) return undefined;
  const [from, to] = effect.getKeyframes().map(({ height }) => height);
  const way = from ? ways[to === '0px' ? 1 : 0] : undefined;
  if (way) {
    if (process.env.NODE_ENV !== 'production') animation.id = SLIDE_ID;
    effect.updateTiming({ duration: way.time, easing: way.easing });
  }
  return way;
}

/** Measures once for all the slides of one update. */
function refresh(timings: RuntimeSettings['slide']): void {
  if (isFresh) return;
  isFresh = true;
  isStill = !measure('', `transition:var(${NO_TRAVEL},1s)`).time;
  ways = timings.map((timing) => measure('', `transition:${timing}`));
  queueMicrotask(() => {
    isFresh = false;
    // A slide by CSS starts later, and is met at its `transitionrun`.
    document.getAnimations().forEach(retimeSlide);
  });
}

/**
 * An older Quasar reads the time again as the slide starts, for a timer that it never clears. With
 * time to spare, that timer would end the next slide.
 */
function timeOfStartedSlide(instance: Instance): number | undefined {
  const root = rootOf(instance) as HTMLElement;
  for (const animation of root.style?.height ? root.getAnimations() : []) {
    const way = retimeSlide(animation);
    if (!way) continue;
    animation.startTime = timelineTime();
    return way.time / TIMER_FACTOR;
  }
  return undefined;
}

export function adaptSlide(
  instance: Instance,
  { prop, onlyIf }: { prop: string; onlyIf?: string },
  settings: RuntimeSettings,
): void {
  overrideProp(instance, prop, (held) => {
    if (onlyIf && !instance.props[onlyIf]) return held;
    refresh(settings.slide);
    if (isStill) return 0;
    const longest = Math.max(...ways.map(({ time }) => time));
    const time = givenProp(instance, prop) == null ? longest && longest + SPARE_TIME : held;
    return timeOfStartedSlide(instance) ?? time;
  });
}
