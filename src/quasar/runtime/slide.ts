// Quasar slides a height by one time for both ways, on a curve that CSS can't reach. So it is given
// a time that is long enough for either, and the slide is timed afresh as it starts.

import { onMounted } from 'vue';
import { announcePlay } from '../../core/playing.ts';
import { SCHEME_ATTRIBUTE } from '../../tokens/schemes/dom-names.ts';
import type { Adapter, RuntimeSettings } from '../part.ts';
import { chosenProp, overrideProp, rootOf, type Instance } from './component.ts';
import { fadeTimings, isFading } from './fade.ts';
import { measure, type Measured } from './measure.ts';
import { placeOf } from './scheme.ts';
import { timelineTime } from './timeline-time.ts';

/** Quasar's timer starts before the slide does, and must not end it. */
const SPARE_TIME = 100;

/** An older Quasar's timer runs for this much of the time that it is given. */
const TIMER_FACTOR = 1.1;

interface SlideTimes {
  ways: Measured[];
  /** The time that Quasar is given. */
  allowedTime: number;
}

/** The element whose scheme holds at another. */
const scopeOf = (element?: Element | null): Element =>
  element?.closest(`[${SCHEME_ATTRIBUTE}]`) ?? document.body;

const timesByScope = new WeakMap<Element, SlideTimes>();
/** The scopes that have been measured in this update. */
const fresh = new Set<Element>();

/** The app's own elements that a QSlideTransition slides on the tokens. */
const slidRoots = new WeakSet<object>();
/** By the root of a component that slides parts of itself: whether it slides one on the tokens. */
const slidesPart = new WeakMap<object, (element: Element) => boolean>();
const retimed = new WeakSet<Animation>();

function isSlidOnTokens(element: Element): boolean {
  let root = element.parentElement;
  while (root && !slidesPart.has(root)) root = root.parentElement;
  return slidRoots.has(element) || (!!root && slidesPart.get(root)!(element));
}

/** Puts a slide that has just started on its tokens, and says whether it was one. */
export function retimeSlide(animation: Animation): Measured | undefined {
  const effect = animation.effect as KeyframeEffect;
  const { ways = [], allowedTime } = timesByScope.get(scopeOf(effect.target)) ?? {};
  // With any other time, it is the app's own motion on the same element.
  const hasAllowedTime = Math.round(effect.getTiming().duration as number) === allowedTime;
  if (!hasAllowedTime || retimed.has(animation) || !isSlidOnTokens(effect.target!))
    return undefined;
  const [from, to] = effect.getKeyframes().map(({ height }) => height);
  const isClosing = to === '0px';
  const way = from ? ways[isClosing ? 1 : 0] : undefined;
  if (way) {
    if (process.env.NODE_ENV !== 'production') {
      announcePlay(animation, { player: 'slide', way: isClosing ? 'leave' : 'enter' });
    }
    retimed.add(animation);
    effect.updateTiming({ duration: way.time, easing: way.easing });
    if (way.isStill) {
      const full = (isClosing ? from : to) as string;
      effect.setKeyframes({ height: [full, full], opacity: isClosing ? [1, 0] : [0, 1] });
    }
  }
  return way;
}

function afterUpdate(): void {
  fresh.clear();
  // A slide by CSS starts later, and is met at its `transitionrun`.
  document.getAnimations().forEach(retimeSlide);
}

/** Measures once for all the slides that one update has in a scheme. */
function timesAt(place: Element | null | undefined, timings: string[]): SlideTimes {
  const scope = scopeOf(place);
  if (!fresh.has(scope)) {
    if (fresh.size === 0) queueMicrotask(afterUpdate);
    fresh.add(scope);
    const ways = (isFading() ? fadeTimings() : timings).map((timing) =>
      measure(scope, '', `transition:${timing}`),
    );
    const longest = Math.max(...ways.map(({ time }) => time));
    timesByScope.set(scope, { ways, allowedTime: longest && longest + SPARE_TIME });
  }
  return timesByScope.get(scope)!;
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
  { prop, stock, slid, onlyIf }: Extract<Adapter, { kind: 'slide' }>,
  settings: RuntimeSettings,
): void {
  const isOnTokens = (): boolean => chosenProp(instance, prop, stock) == null;
  if (slid) {
    onMounted(() =>
      slidesPart.set(rootOf(instance), (element) => isOnTokens() && element.matches(slid)),
    );
  }

  overrideProp(instance, prop, (held) => {
    if (onlyIf && !instance.props[onlyIf]) return held;
    // In an older Quasar it has no default, and leaves that to the QSlideTransition inside it.
    if (held === undefined && settings.adapters.QSlideTransition) return held;
    const { ways, allowedTime } = timesAt(placeOf(instance), settings.slide);
    if (ways[0]!.isStill && !(isFading() && isOnTokens())) return 0;
    // Quasar reads the time as a slide starts, when its root is the element that comes or goes.
    if (!slid) slidRoots[isOnTokens() ? 'add' : 'delete'](rootOf(instance));
    return timeOfStartedSlide(instance) ?? (isOnTokens() ? allowedTime : held);
  });
}
