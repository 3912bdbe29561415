import { batch } from '../batch.ts';
import { canMove } from '../motion-mode.ts';
import { setPhase, stopWaiting } from '../phase.ts';
import { reset } from '../playback/play.ts';
import { protect, unprotect, type RescueReason } from '../rescue.ts';
import { selectAll } from '../select.ts';
import type { ElementHandler, Playback } from '../types.ts';
import { alreadySeen, listEntering } from './handler.ts';
import { runHandler } from './run-handler.ts';

/** A handler to run on some elements: after all earlier cues, or some ms after the last started. */
export interface Cue {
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

export function enteringOf({ elements, run }: Omit<Cue, 'at'>): Element[] {
  return elements.flatMap((el) => listEntering(run, el));
}

/** Cancels the cues that an element hosts. */
export function cancelCues(host: Element): void {
  timelines.get(host)?.forEach((playback) => playback.cancel());
}

/** Plays cues as one playback. Empty animations on `host` keep the time, so there are no timers. */
export function playCues(host: Element, cues: Cue[]): Playback {
  const upcoming = new Set(cues);
  const parts: Playback[] = [];
  const clocks: Animation[] = [];
  const entering = cues.flatMap(enteringOf).filter((el) => !alreadySeen.has(el));
  const siblings = timelines.get(host) ?? new Set();
  let isPaused = false;
  let resolve: () => void;

  async function start(cue: Cue): Promise<unknown> {
    if (!upcoming.has(cue)) return;
    if (!host.isConnected && canMove()) return playback.cancel();
    upcoming.delete(cue);
    const started: Playback[] = [];
    batch(() =>
      started.push(...cue.elements.map((el) => runHandler(cue.run, el)).filter(isPlayback)),
    );
    parts.push(...started);
    if (isPaused) for (const part of started) part.pause();
    return Promise.all(started.map((part) => part.finished));
  }

  function startIn(delay: number, cue: Cue): Promise<unknown> {
    if (!delay || !upcoming.has(cue)) return start(cue);
    const clock = host.animate(null, delay);
    clocks.push(clock);
    if (isPaused) clock.pause();
    return clock.finished.then(() => start(cue), playback.cancel);
  }

  async function playAll(): Promise<void> {
    let underWay: Promise<unknown>[] = [];
    // Counted from the last `after`, so that steps don't each drift by a frame.
    let delay = 0;
    for (const cue of cues) {
      if (cue.at === 'after' && underWay.length) {
        await Promise.all(underWay);
        underWay = [];
        delay = 0;
      }
      if (cue.at !== 'after') delay += cue.at;
      underWay.push(startIn(delay, cue));
    }
    await Promise.all(underWay);
    settle('finish');
  }

  function settle(outcome: 'finish' | 'cancel'): void {
    if (!siblings.delete(playback)) return;
    unprotect(rescuable);
    for (const part of parts) part[outcome]();
    for (const cue of upcoming) {
      for (const el of cue.elements) {
        if (outcome === 'cancel') {
          [el, ...selectAll(el, '[data-animate=""]')].forEach(stopWaiting);
          continue;
        }
        const part = runHandler(cue.run, el);
        if (isPlayback(part)) part.finish();
      }
    }
    upcoming.clear();
    entering.forEach(stopWaiting);
    for (const clock of clocks) clock.cancel();
    resolve();
  }

  const rescuable = {
    el: host,
    rescue(reason: RescueReason): void {
      if (
        reason !== 'focus' ||
        document.activeElement?.closest('[data-animate-state=waiting]') ||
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
      for (const clock of clocks) if (clock.playState === 'running') clock.pause();
    },
    resume() {
      isPaused = false;
      for (const part of parts) part.resume();
      for (const clock of clocks) if (clock.playState === 'paused') clock.play();
    },
  };

  timelines.set(host, siblings.add(playback));
  if (canMove()) {
    for (const el of entering) {
      reset(el);
      setPhase(el, 'hidden');
    }
    protect(rescuable);
    void playAll();
  } else {
    playback.finish();
  }
  return playback;
}
