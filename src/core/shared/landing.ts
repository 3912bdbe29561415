// The end that a flight heads for is often still entering. This reads it as it will be.

import { revealAll } from '../page/safeguards.ts';
import { triggers } from '../trigger/registry.ts';
import { ancestorsOf } from '../utils/ancestors.ts';
import { endTimeOf, isTransition, listAnimations } from '../utils/animations.ts';
import { selfAndAll } from '../utils/select.ts';
import { overlaps, windowEdges } from './view.ts';

/** A copy that has landed waits at most this many ms for the real element to be ready. */
export const LONGEST_WAIT = 1000;

const selfAndAncestors = (el: Element): Element[] => [el, ...ancestorsOf(el)];

const hasClass = (el: Element, suffix: string): boolean =>
  [...el.classList].some((name) => name.endsWith(suffix));

/** One that follows the scroll has no time, and one that repeats has no end. */
const timeLeft = (animation: Animation): number =>
  animation.playState === 'finished' ? 0 : endTimeOf(animation) - Number(animation.currentTime);

const endsSoon = (animation: Animation): boolean =>
  timeLeft(animation) > 0 && timeLeft(animation) < LONGEST_WAIT;

const animationsAround = (el: Element): Animation[] =>
  selfAndAncestors(el)
    .flatMap((each) => listAnimations(each))
    .filter((each) => timeLeft(each) > 0 && timeLeft(each) < Infinity);

/** Vue holds an entrance at its start for two frames, with no animation to ask for its end. */
export const isAboutToEnter = (el: Element): boolean =>
  selfAndAncestors(el).some((each) => hasClass(each, '-enter-from'));

/** Whether what moves or fades around an element is about to stop. */
export const isSettling = (el: Element): boolean =>
  [...animationsAround(el), ...listAnimations(el, true)].some(
    (each) => each.playState === 'running' && endsSoon(each),
  );

/** A lazy picture that is further down, or not displayed, won't load. */
export const isLoaded = (el: Element): boolean =>
  selfAndAll(el, 'img,video').every((each) => {
    const isReady =
      each instanceof HTMLVideoElement
        ? each.readyState > 1 || each.networkState !== each.NETWORK_LOADING || each.poster
        : (each as HTMLImageElement).complete;
    return isReady || !each.checkVisibility() || each.getBoundingClientRect().top > innerHeight;
  });

/** Does some reading with the animations around an element, and the short ones in it, at their ends. */
export function atRest<Result>(el: Element, readPage: () => Result): Result {
  const animations = new Set([
    ...animationsAround(el),
    ...listAnimations(el, true).filter(endsSoon),
  ]);
  const undos = [...animations].map((animation) => {
    const { currentTime, startTime } = animation;
    // At its very end it would finish, and tell its owner so.
    animation.currentTime = endTimeOf(animation) - 0.01;
    return () => Object.assign(animation, startTime === null ? { currentTime } : { startTime });
  });
  try {
    return readPage();
  } finally {
    for (const undo of undos) undo();
  }
}

/** The flight is an element's entrance, and that of all in it that is in view. */
export function skipEntrances(el: Element): void {
  const edges = windowEdges();
  const entering = selfAndAll(el, '[data-animate-state]').filter((each) => {
    const { paused, trigger } = triggers.get(each)?.options ?? {};
    const isHeldBack = paused || trigger === 'manual';
    return !isHeldBack && (each === el || overlaps(each.getBoundingClientRect(), edges));
  });
  revealAll('focus', entering);
  if (!hasClass(el, '-enter-active')) return;
  for (const each of listAnimations(el)) {
    // Its neighbours would jump if what makes room for it were cut short.
    const makesRoom = isTransition(each) && /margin|height|width/.test(each.transitionProperty);
    if (!makesRoom && endTimeOf(each) < Infinity) each.finish();
  }
}

/** These change when an element's place does, and not while it is only transformed. */
export function placeOf(el: HTMLElement): { layout: string; scroll: string } {
  const chain = selfAndAncestors(el) as HTMLElement[];
  const offsets = chain.map((each) => [each.offsetLeft, each.offsetTop, each.className]);
  return {
    layout: `${[el.offsetWidth, el.offsetHeight, innerWidth, innerHeight, offsets]}`,
    scroll: `${chain.map((each) => [each.scrollLeft, each.scrollTop])}`,
  };
}
