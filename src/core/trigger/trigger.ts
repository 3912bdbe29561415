import { defer } from '../batch.ts';
import { callSafely } from '../call-safely.ts';
import { hidesUntilPlayed } from '../effect-kind.ts';
import { canWait } from '../motion-mode.ts';
import { getState, setPhase } from '../phase.ts';
import type { RunRequest } from '../playback/plan-run.ts';
import { play, release, reset } from '../playback/play.ts';
import { takeOverFromServer } from '../playback/server-marks.ts';
import { enterStretch } from '../playback/stretch.ts';
import { protect, unprotect, type RescueReason } from '../rescue.ts';
import type { Playback } from '../types.ts';
import { isScrollingUp } from '../view/scroll-direction.ts';
import type { Sight } from '../view/watch-view.ts';
import { Lookout } from './lookout.ts';
import type { ResolvedOptions } from './options.ts';
import { live, triggers } from './registry.ts';

/**
 * - `painted`: shown without having played, as after hydration. It may hide only while out of view.
 * - `due`: waits for its trigger.
 * - `played`: has been triggered.
 * - `disabled`: shown, and watches nothing.
 */
type Status = 'painted' | 'due' | 'played' | 'disabled';

/** Signs an element up for a turn in its group, and gives the function that tells its wait. */
export type TakeTurn = (el: Element) => () => number;

/** An observer reports a frame late. Starting that many ms in spares a second frame with no motion. */
const HEAD_START = 16;

/** Where the layout has put an element, whatever its own effect does to it. */
function placeOf(el: Element): string {
  const { offsetTop, offsetLeft, offsetWidth, parentElement: parent } = el as HTMLElement;
  const box = parent?.getBoundingClientRect();
  return `${[offsetTop, offsetLeft, offsetWidth, box?.x, box?.y, parent?.scrollTop, parent?.scrollLeft, innerHeight]}`;
}

/** Decides when an element plays. */
export class Trigger {
  readonly el: Element;
  #options: ResolvedOptions;
  #takeTurn?: TakeTurn;
  #status: Status;
  #hasPlayed = false;
  #isConnected = false;
  #playback?: Playback;
  /** Where the element was when it last entered. */
  #place?: string;
  /** A replay is asked for, and has not played yet. */
  #hasReplay = false;
  #query?: string;
  #media?: MediaQueryList;
  #lookout: Lookout;

  /** Make it before the element is first styled, and `connect` it once it is in the document. */
  constructor(el: Element, options: ResolvedOptions, isPainted: boolean, takeTurn?: TakeTurn) {
    this.el = el;
    this.#options = options;
    this.#takeTurn = takeTurn;
    this.#lookout = new Lookout(el, (sight, target) => this.#onSight(sight, target));
    this.#status = isPainted ? 'painted' : 'due';
    triggers.set(el, this);
    if (process.env.NODE_ENV !== 'production') live.add(this);
    if (!isPainted) this.#wait();
  }

  get options(): ResolvedOptions {
    return this.#options;
  }

  connect(): void {
    const { el } = this;
    this.#isConnected = true;
    if (this.#status === 'painted' && getState(el) === 'running') {
      const startAt = takeOverFromServer(el, this.#options);
      this.#enter({ startAt, instant: startAt === undefined });
    }
    this.#sync();
  }

  update(options: ResolvedOptions): void {
    const before = this.#options;
    this.#options = options;
    if (options.replay && !Object.is(options.replay, before.replay)) this.#hasReplay = true;
    if (
      this.#status === 'due' &&
      options.effect !== before.effect &&
      getState(this.el) === 'waiting'
    ) {
      this.#wait();
    }
    this.#sync();
  }

  /** Plays again, as a change of `replay` does. */
  replay(): void {
    this.#hasReplay = true;
    this.#sync();
  }

  /** Takes in a change outside the options, such as of the area around the element. */
  refresh(): void {
    this.#sync();
  }

  destroy(): void {
    this.#isConnected = false;
    this.#lookout.stop();
    if (this.#media) this.#media.onchange = null;
    unprotect(this);
    release(this.el);
    triggers.delete(this.el);
    if (process.env.NODE_ENV !== 'production') live.delete(this);
  }

  rescue(reason: RescueReason): void {
    const { paused, trigger } = this.#options;
    const isHeld = paused || trigger === 'manual';
    if (
      reason === 'reduce' ||
      (reason !== 'off' && !this.#hides) ||
      (reason === 'print' && isHeld)
    ) {
      return;
    }
    this.#show(true);
    this.#sync();
  }

  get #hides(): boolean {
    return !!this.#options.transition || hidesUntilPlayed(this.#options.effect);
  }

  get #scrubs(): boolean {
    return !!this.#options.scrub && !!globalThis.CSS?.supports?.('animation-timeline', 'view()');
  }

  get #repeats(): boolean {
    return this.#options.once === false || this.#scrubs;
  }

  /** Brings what is watched and shown into line with the status and the options. */
  #sync(): void {
    if (!this.#isConnected) return;
    const { disabled, media, paused, trigger } = this.#options;
    this.#followMedia(media);

    if (disabled || this.#media?.matches === false) {
      if (this.#status !== 'disabled') this.#show(false);
      this.#status = 'disabled';
      this.#hasReplay = false;
      return this.#lookout.stop();
    }
    if (this.#status === 'disabled') this.#status = this.#hasPlayed ? 'played' : 'painted';

    if (!canWait() && this.#status !== 'played') this.#show(true);
    const isDue = this.#status === 'due';
    if (!paused && (this.#hasReplay || (isDue && trigger === 'mount'))) {
      defer(() => this.#enterIfAsked());
    }

    const isOnView = trigger !== 'mount' && trigger !== 'manual' && !paused;
    const isPainted = this.#status === 'painted';
    if (canWait() && (isPainted || (isOnView && (isDue || this.#repeats)))) {
      this.#lookout.watch(isPainted || this.#scrubs ? undefined : this.#options);
    } else {
      this.#lookout.stop();
    }
  }

  #followMedia(query?: string): void {
    if (query === this.#query) return;
    this.#query = query;
    if (this.#media) this.#media.onchange = null;
    this.#media = query ? globalThis.matchMedia?.(query) : undefined;
    if (this.#media) this.#media.onchange = () => this.#sync();
  }

  /** Asks anew where the element stands. */
  #rewatch(): void {
    this.#lookout.stop();
    this.#sync();
  }

  #onSight(sight: Sight, target: Element): void {
    const { el } = this;
    const { exit, transition, direction, onVisible } = this.#options;
    // An element in motion is not where the layout put it, so it is judged when it has stopped.
    if (this.#playback && !this.#scrubs) return;

    if (this.#status === 'painted') {
      if (sight === 'out' || !this.#hides) this.#arm();
      else this.#show(true);
      this.#rewatch();
    } else if (this.#status === 'due') {
      if (sight !== 'reached') return;
      if (this.#repeats) this.#place = placeOf(target);
      const hasFocus = this.#hides && el.contains(document.activeElement);
      enterStretch(el);
      this.#enter({
        scrub: this.#scrubs,
        startAt: HEAD_START,
        maySkip: target === el,
        instant: hasFocus || (direction === 'down' && isScrollingUp(target)),
      });

      callSafely(onVisible, el);
      this.#sync();
    } else if (sight === 'out' || sight === 'edge') {
      // If nothing has moved since it entered, only the effect's end state took it out of view.
      if (placeOf(target) === this.#place) return;
      if ((exit || transition) && !this.#scrubs) this.#leave();
      else if (sight === 'out') this.#arm();
    }
  }

  #wait(): void {
    // With no change to wait for, a `replay` that starts truthy would never play.
    this.#hasReplay ||= this.#options.trigger === 'manual' && !!this.#options.replay;
    setPhase(this.el, this.#hides ? 'hidden' : 'armed');
    protect(this);
  }

  #arm(): void {
    this.#playback = undefined;
    reset(this.el);
    this.#status = 'due';
    this.#wait();
  }

  #enterIfAsked(): void {
    const { paused, trigger } = this.#options;
    if (!this.#isConnected || paused) return;
    if (!this.#hasReplay && !(this.#status === 'due' && trigger === 'mount')) return;
    this.#enter();
    this.#sync();
  }

  #enter(overrides?: Partial<RunRequest>): void {
    this.#status = 'played';
    this.#hasPlayed = true;
    this.#hasReplay = false;
    unprotect(this);
    this.#play('enter', {
      turn: overrides?.instant ? undefined : this.#takeTurn?.(this.el),
      ...overrides,
    });
  }

  #leave(): void {
    this.#status = 'due';
    protect(this);
    const { exit } = this.#options;
    // The entrance's delay would leave the exit unseen.
    this.#play('leave', {
      ...(exit && { effect: exit, isVueTransition: false }),
      kind: 'exit',
      exitPhase: 'away',
      delay: undefined,
    });
  }

  /** Shows the element at once. An entrance still runs, with no motion, for its end state. */
  #show(counts: boolean): void {
    const { el } = this;
    if (this.#status === 'played') {
      this.#playback?.finish();
      // What these leave behind may go on moving, or hide the element.
      if (!this.#hides || this.#scrubs) {
        reset(el);
        setPhase(el, 'done');
      }
    } else if (this.#hides && counts) {
      this.#enter({ instant: true });
      callSafely(this.#options.onVisible, el);
    } else if (this.#hides) {
      this.#play('enter', { instant: true, onStart: undefined, onEnd: undefined });
    } else {
      reset(el);
      setPhase(el, 'done');
    }
    this.#status = 'played';
    unprotect(this);
  }

  #play(way: 'enter' | 'leave', overrides: Partial<RunRequest>): void {
    const { effect, transition, duration, delay, easing, distance } = this.#options;
    let isSettled = false;
    const playback = play(this.el, {
      effect: transition ? `${transition}-${way}` : effect,
      isVueTransition: !!transition,
      isPaced: true,
      duration,
      delay,
      easing,
      distance,
      onStart: this.#options.onStart && ((el) => this.#options.onStart?.(el)),
      onEnd: (el) => this.#options.onEnd?.(el),
      onSettled: () => {
        isSettled = true;
        this.#playback = undefined;
        if (this.#repeats && !this.#scrubs) defer(() => this.#rewatch());
      },
      ...overrides,
    });
    if (!isSettled) this.#playback = playback;
  }
}
