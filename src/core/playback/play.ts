import { schedule } from '../batch.ts';
import type { Playback } from '../types.ts';
import { clearLeftovers } from './leftovers.ts';
import type { RunRequest } from './plan-run.ts';
import { Run } from './run.ts';

const runs = new WeakMap<Element, Run>();

/** Plays an effect on an element, in place of any that is playing there. */
export function play(el: Element, request: RunRequest): Playback {
  let resolve: () => void;
  const finished = new Promise<void>((settled) => (resolve = settled));
  const run = new Run(el, request, () => {
    runs.delete(el);
    resolve();
    request.onSettled?.();
  });
  runs.get(el)?.cancel();
  runs.set(el, run);
  schedule(run.steps());
  return {
    finished,
    finish: () => run.finish(),
    cancel: () => run.cancel(),
    pause: () => run.pause(),
    resume: () => run.resume(),
  };
}

/** Stops what plays on an element and takes off what earlier effects left there. */
export function reset(el: Element): void {
  runs.get(el)?.cancel();
  clearLeftovers(el);
}

/** Lets go of an element that leaves the page, without changing how it looks on its way out. */
export function release(el: Element): void {
  runs.get(el)?.cancel();
  clearLeftovers(el, undefined, true);
}
