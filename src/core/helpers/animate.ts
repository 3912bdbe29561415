import { describeEffect } from '../../tokens/effects/describe-effect.ts';
import { play } from '../playback/play.ts';
import { announcePlay, wayOf } from '../playing.ts';
import { variablesOf } from '../effects/timing.ts';
import type { AnimateHandler, Easing, Effect, TimingOptions } from '../types.ts';
import { alreadySeen, defineHandler } from './handler.ts';

/** Classes by which an author has already chosen a duration: ours, theirs and Quasar's. */
const DURATION_CLASS = /^(?:duration-(.+)|slow|slower|fast|faster)$/;
const EASING_CLASS = /(?:^|\s)easing-/;

function hasDurationClass(el: Element): boolean {
  return [...el.classList].some((name) => {
    const [isMatch, value = ''] = DURATION_CLASS.exec(name) ?? [];
    // Tailwind's `duration-300` and `duration-[2s]` time a transition, and not the effect.
    const isTailwind =
      /^(?:\d+$|[[(])/.test(value) && !variablesOf(el)(`--motion-duration-${value}`);
    return isMatch && !isTailwind;
  });
}

function createHandler(
  effect: Effect,
  options: TimingOptions | undefined,
  easing: Easing,
): AnimateHandler {
  const start: AnimateHandler = (el) => {
    const classes = el.getAttribute('class') ?? '';
    const isSpring = options?.easing && variablesOf(el)(`--motion-settle-${options.easing}`);
    const timing = {
      duration:
        options?.duration ?? (isSpring || hasDurationClass(el) ? undefined : 'shape-change'),
      easing: options?.easing ?? (EASING_CLASS.test(classes) ? undefined : easing),
      delay: options?.delay,
    };
    if (process.env.NODE_ENV !== 'production') {
      announcePlay(el, { player: 'helper', way: wayOf(effect), effect, timing, own: timing });
    }
    return play(el, {
      ...timing,
      effect: `${effect}`,
      distance: options?.distance,
      instant: alreadySeen.delete(el) && describeEffect(effect).hides,
    });
  };
  return defineHandler(effect, start, (el) =>
    describeEffect(effect).kind === 'entrance' ? [el] : [],
  );
}

/** Makes a handler that plays an effect, by default for `shape-change` on the `standard` curve. */
export function animate(effect: Effect, options?: TimingOptions): AnimateHandler {
  return createHandler(effect, options, 'standard');
}

/** As `animate`, on the `decelerate` curve, which suits what arrives. */
export function animateIn(effect: Effect, options?: TimingOptions): AnimateHandler {
  return createHandler(effect, options, 'decelerate');
}

/** As `animate`, on the `accelerate` curve, which suits what leaves. */
export function animateOut(effect: Effect, options?: TimingOptions): AnimateHandler {
  return createHandler(effect, options, 'accelerate');
}
