import { describeEffect } from '../../tokens/effects/describe-effect.ts';
import { builtInAnimator } from '../effects/built-in.ts';
import { vueTransitionAnimator } from '../effects/classes.ts';
import { customAnimator } from '../effects/custom-effect.ts';
import type { Animator } from '../effects/animator.ts';
import { clearEndStates } from '../effects/end-state.ts';
import { withScrub } from '../effects/scrub.ts';
import { canFade, canMove, motion } from '../page/motion-mode.ts';
import type { Playback } from '../types.ts';
import type { RunRequest } from './request.ts';
import { Run, runs } from './run.ts';

function chooseAnimator(el: Element, request: RunRequest): Animator {
  const { effect, isVueTransition, scrub, instant } = request;
  let animator: Animator;
  if (isVueTransition) animator = vueTransitionAnimator(el, effect);
  else if (describeEffect(effect).kind) animator = builtInAnimator(el, effect);
  else animator = customAnimator(el, effect);
  if (instant) return animator;
  if (canFade()) return motion.fadeAnimator!(el, animator, request);
  return scrub && canMove() ? withScrub(el, animator) : animator;
}

/** Starts an effect on an element, in place of any that is playing there. */
export function startRun(el: Element, request: RunRequest): Run {
  const chosen = chooseAnimator(el, request);
  const run = new Run(el, request, request.adaptAnimator?.(chosen, request) ?? chosen);
  runs.get(el)?.cancel();
  clearEndStates(el, request.effect);
  run.start();
  return run;
}

/** As `startRun`, with the controls that users get. */
export function play(el: Element, request: RunRequest): Playback {
  let resolve: () => void;
  const finished = new Promise<void>((settled) => (resolve = settled));
  const onSettled = (): void => {
    resolve();
    request.onSettled?.();
  };
  const run = startRun(el, { ...request, onSettled });
  return {
    finished,
    finish: () => run.finish(),
    cancel: () => run.cancel(),
    pause: () => run.animations.pause(),
    resume: () => run.animations.resume(),
  };
}

/**
 * Stops what plays on an element and takes off what earlier effects left there.
 * @param leave leaves those classes and styles on, and only stops maintaining them
 */
export function reset(el: Element, leave?: boolean): void {
  runs.get(el)?.cancel();
  clearEndStates(el, undefined, leave);
}

/** Lets go of an element that leaves the page, without changing how it looks on its way out. */
export function release(el: Element): void {
  reset(el, true);
}
