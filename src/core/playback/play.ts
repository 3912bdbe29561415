import { describeEffect } from '../../tokens/effects/describe-effect.ts';
import { driveBuiltIn } from '../effects/built-in.ts';
import { driveVueTransition } from '../effects/classes.ts';
import { driveCustomEffect } from '../effects/custom-effect.ts';
import type { Driver } from '../effects/driver.ts';
import { clearEndStates } from '../effects/end-state.ts';
import { driveByScroll } from '../effects/scrub.ts';
import { canFade, canMove, motion } from '../page/motion-mode.ts';
import type { Playback } from '../types.ts';
import type { RunRequest } from './request.ts';
import { Run, runs } from './run.ts';

function chooseDriver(el: Element, request: RunRequest): Driver {
  const { effect, isVueTransition, scrub, instant } = request;
  let driver: Driver;
  if (isVueTransition) driver = driveVueTransition(el, effect);
  else if (describeEffect(effect).kind) driver = driveBuiltIn(el, effect);
  else driver = driveCustomEffect(el, effect);
  if (instant) return driver;
  if (canFade()) return motion.driveFade!(el, driver, request);
  return scrub && canMove() ? driveByScroll(el, driver) : driver;
}

/** Starts an effect on an element, in place of any that is playing there. */
export function startRun(el: Element, request: RunRequest): Run {
  const chosen = chooseDriver(el, request);
  const run = new Run(el, request, request.adaptDriver?.(chosen, request) ?? chosen);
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
