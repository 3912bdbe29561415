// Quasar slides a height by one time for both ways, on a curve that CSS can't reach. So it is given
// a time that is long enough for either, and the slide is timed afresh as it starts.

import { NO_TRAVEL, SLIDE_ID } from '../marks.ts';
import type { RuntimeSettings } from '../part.ts';
import { givenProp, overrideProp, type Instance } from './component.ts';
import { measure, toCss, type Measured } from './measure.ts';

/** The fraction tells a slide of ours from one whose time an author gave. */
const SPARE_TIME = 100.25;

let ways: (Measured & { id: string })[] = [];
let isStill = false;
let isFresh = false;

export function retimeSlide(animation: Animation): void {
  const effect = animation.effect as KeyframeEffect;
  const fraction = Number(effect.getTiming().duration) % 1;
  if (Math.abs(fraction - (SPARE_TIME % 1)) > 0.01) return;
  const [from, to] = effect.getKeyframes().map(({ height }) => height as string | undefined);
  const way = from && ways[to === '0px' ? 1 : 0];
  if (!way) return;
  animation.id = way.id;
  effect.updateTiming({ duration: way.time, easing: way.easing });
}

/** Measures once for all the slides of one update. */
function refresh({ timing, exit }: RuntimeSettings['slide']): void {
  if (isFresh) return;
  isFresh = true;
  isStill = !measure('', `transition:var(${NO_TRAVEL},1s)`).time;
  ways = [timing, exit].map(toCss).map((css) => ({
    ...measure('', `transition:${css}`),
    id: `${SLIDE_ID} ${css}`,
  }));
  queueMicrotask(() => {
    isFresh = false;
    // A slide by CSS starts later, and is met at its `transitionrun`.
    document.getAnimations().forEach(retimeSlide);
  });
}

export function adaptSlide(
  instance: Instance,
  { prop, onlyIf }: { prop: string; onlyIf?: string },
  slide: RuntimeSettings['slide'],
): void {
  overrideProp(instance, prop, (held) => {
    if (onlyIf && !instance.props[onlyIf]) return held;
    refresh(slide);
    if (isStill) return 0;
    if (givenProp(instance, prop) != null) return held;
    const longest = Math.max(...ways.map(({ time }) => time));
    return longest && longest + SPARE_TIME;
  });
}
