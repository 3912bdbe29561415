import { playingOf } from '../../../src/core/playing.ts';
import { findPart } from '../../../src/quasar/index.ts';
import { onCleanUp } from './app.ts';

/** A frame's time, by which animations run, may be this far ahead of the clock. */
const FRAME = 17;
const META = ['offset', 'computedOffset', 'easing', 'composite'];

function describeAnimation(animation) {
  const { effect } = animation;
  const { target, pseudoElement } = effect;
  const { duration, easing } = effect.getTiming();
  const keyframes = effect.getKeyframes();
  const properties = Object.keys(keyframes.at(-1)).filter((key) => !META.includes(key));
  const named = target
    .closest('[class*="q-"]')
    ?.getAttribute('class')
    .match(/\bq-[\w-]+/)[0];
  return {
    animation,
    target,
    properties,
    part: findPart(target, animation),
    what: `${named}${pseudoElement ?? ''} ${animation.animationName ?? properties}`,
    duration,
    // CSS keeps an animation's curve in its keyframes.
    easing: easing === 'linear' ? keyframes[0].easing : easing,
  };
}

/** Notes, at each frame, every finite animation that the browser has begun. */
export function record(onStart?: (played) => void) {
  const played = [];
  const seen = new WeakSet();
  let frame;
  const look = () => {
    frame = requestAnimationFrame(look);
    for (const animation of document.getAnimations()) {
      const { duration, iterations } = animation.effect.getTiming();
      // A slide by CSS is timed afresh at its `transitionrun`, in the next frame at the latest.
      const isAboutToBeTimed =
        animation.pending && animation.transitionProperty === 'height' && !playingOf(animation);
      if (seen.has(animation) || iterations === Infinity || !duration || isAboutToBeTimed) continue;
      seen.add(animation);
      played.push(describeAnimation(animation));
      onStart?.(played.at(-1));
    }
  };
  look();
  onCleanUp(() => cancelAnimationFrame(frame));
  return played;
}

/** The animations that have played on elements which match. */
export const playedOn = (played, selector: string) =>
  played.filter(({ target }) => target.matches(selector));

export const durationsOn = (played, selector: string) => [
  ...new Set(playedOn(played, selector).map(({ duration }) => Math.round(duration))),
];

/** Records as `record` does, and can say which animations were taken off before their time. */
export function recordEnds() {
  const cut = [];
  const played = record((each) => {
    const { animation } = each;
    // Its clock is read ahead, since a busy page may get no frame near the end.
    void animation.ready.then(() => {
      each.end = animation.startTime + animation.effect.getComputedTiming().endTime;
    }, noop);
    animation.finished.catch(() => {
      const left = each.end - performance.now();
      if (!(left < FRAME)) cut.push(`${each.what}, ${Math.round(left)} ms early`);
    });
  });
  const haveEnded = () => played.every(({ end }) => performance.now() >= end - FRAME);
  return { played, cut, haveEnded };
}

function noop() {}
