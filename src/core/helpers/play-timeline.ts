import { batch } from '../scheduler.ts';
import { canAnimate } from '../page/motion-mode.ts';
import { setPhase, stopWaiting } from '../page/phase.ts';
import { reset } from '../playback/play.ts';
import { protect, unprotect, type RevealReason } from '../page/safeguards.ts';
import { whenGone } from '../page/when-gone.ts';
import { selectAll } from '../utils/select.ts';
import type { ElementHandler, Playback } from '../types.ts';
import { alreadySeen, listEntering } from './handler.ts';
import { runHandler } from './run-handler.ts';

/** A handler to run on some elements: after all earlier steps, or some ms after the last started. */
export interface Step {
  elements: Element[];
  run: ElementHandler;
  at: 'after' | number;
}

const timelines = new WeakMap<Element, Set<Playback>>();

function isPlayback(result: unknown): result is Playback {
  return (
    typeof (result as Playback | undefined)?.finish === 'function' &&
    'resume' in (result as Playback)
  );
}

export function enteringOf({ elements, run }: Omit<Step, 'at'>): Element[] {
  return elements.flatMap((el) => listEntering(run, el));
}

/** Cancels the timelines that an element hosts or, if it is leaving, holds them until it is gone. */
export function cancelTimelines(host: Element, isLeaving: boolean): void {
  for (const { cancel, pause } of timelines.get(host) ?? []) {
    if (isLeaving) whenGone(host, cancel, pause);
    else cancel();
  }
}

/** Plays steps as one playback. Empty animations on `host` keep the time, so there are no timers. */
export function playTimeline(host: Element, steps: Step[]): Playback {
  const upcoming = new Set(steps);
  const parts: Playback[] = [];
  const timers: Animation[] = [];
  const entering = steps.flatMap(enteringOf).filter((el) => !alreadySeen.has(el));
  const siblings = timelines.get(host) ?? new Set();
  let isPaused = false;
  let resolve: () => void;

  async function start(step: Step): Promise<unknown> {
    if (!upcoming.has(step)) return;
    if (!host.isConnected && canAnimate()) return playback.cancel();
    upcoming.delete(step);
    const started: Playback[] = [];
    batch(() =>
      started.push(...step.elements.map((el) => runHandler(step.run, el)).filter(isPlayback)),
    );
    parts.push(...started);
    if (isPaused) for (const part of started) part.pause();
    return Promise.all(started.map((part) => part.finished));
  }

  function startIn(delay: number, step: Step): Promise<unknown> {
    if (!delay || !upcoming.has(step)) return start(step);
    const timer = host.animate(null, delay);
    timers.push(timer);
    if (isPaused) timer.pause();
    return timer.finished.then(() => start(step), playback.cancel);
  }

  async function playAll(): Promise<void> {
    let underWay: Promise<unknown>[] = [];
    // Counted from the last `after`, so that steps don't each drift by a frame.
    let delay = 0;
    for (const step of steps) {
      if (step.at === 'after' && underWay.length) {
        await Promise.all(underWay);
        underWay = [];
        delay = 0;
      }
      if (step.at !== 'after') delay += step.at;
      underWay.push(startIn(delay, step));
    }
    await Promise.all(underWay);
    settle('finish');
  }

  function settle(outcome: 'finish' | 'cancel'): void {
    if (!siblings.delete(playback)) return;
    unprotect(guard);
    for (const part of parts) part[outcome]();
    for (const step of upcoming) {
      for (const el of step.elements) {
        if (outcome === 'cancel') {
          [el, ...selectAll(el, '[data-animate=""]')].forEach(stopWaiting);
          continue;
        }
        const part = runHandler(step.run, el);
        if (isPlayback(part)) part.finish();
      }
    }
    upcoming.clear();
    entering.forEach(stopWaiting);
    for (const timer of timers) timer.cancel();
    resolve();
  }

  const guard = {
    el: host,
    reveal(reason: RevealReason): void {
      if (
        reason !== 'focus' ||
        (host.getRootNode() as Document).activeElement?.closest('[data-animate-state=waiting]') ||
        entering.length
      ) {
        playback.finish();
      }
    },
  };

  const playback: Playback = {
    finished: new Promise((settled) => (resolve = settled)),
    finish: () => settle('finish'),
    cancel: () => settle('cancel'),
    pause() {
      isPaused = true;
      for (const part of parts) part.pause();
      for (const timer of timers) if (timer.playState === 'running') timer.pause();
    },
    resume() {
      isPaused = false;
      for (const part of parts) part.resume();
      for (const timer of timers) if (timer.playState === 'paused') timer.play();
    },
  };

  timelines.set(host, siblings.add(playback));
  if (canAnimate()) {
    protect(guard, true);
    batch(() => {
      for (const el of entering) {
        reset(el);
        setPhase(el, 'hidden', '');
      }
    });
    void playAll();
  } else {
    playback.finish();
  }
  return playback;
}
