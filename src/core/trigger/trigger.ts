import { canWait, motion } from '../page/motion-mode.ts';
import { getState, setAttribute, EFFECT_ATTRIBUTE } from '../page/phase.ts';
import { protect, unprotect, type RevealReason } from '../page/safeguards.ts';
import { startRun } from '../playback/play.ts';
import { releaseWhenGone } from '../playback/release-when-gone.ts';
import type { RunRequest } from '../playback/request.ts';
import type { Run } from '../playback/run.ts';
import { announcePlay, askedBy, wayOf } from '../playing.ts';
import { defer } from '../scheduler.ts';
import { isScrollingUp } from '../view/scroll-direction.ts';
import type { Visibility } from '../view/watch-view.ts';
import { ACTIONS, hides, scrubs } from './actions.ts';
import type { ResolvedOptions } from './options.ts';
import { live, triggers, type TriggerHandle } from './registry.ts';
import { TRANSITIONS, type State, type TriggerEvent } from './states.ts';
import { createTargetWatcher, type TargetWatcher } from './target-watcher.ts';

/** Where the layout has put an element, whatever its own effect does to it. */
function placeOf(el: Element): string {
  const { offsetTop, offsetLeft, offsetWidth, parentElement: parent } = el as HTMLElement;
  const box = parent?.getBoundingClientRect();
  return `${[offsetTop, offsetLeft, offsetWidth, box?.x, box?.y, parent?.scrollTop, parent?.scrollLeft, innerHeight]}`;
}

function announceRun(el: Element, request: RunRequest, options: ResolvedOptions): void {
  const { effect, kind, isVueTransition } = request;
  const asked = kind === 'exit' ? 'leave' : 'enter';
  // An exit that is given as `effect`, as in `v-animate="'fadeOut'"`, has the entrance's timing.
  const way = kind || isVueTransition ? asked : wayOf(effect);
  announcePlay(el, { player: 'trigger', way, effect, options, ...askedBy(options, asked) });
}

/** Decides when an element plays: it turns what happens into events, and follows `TRANSITIONS`. */
export class Trigger implements TriggerHandle {
  readonly el: Element;
  options: ResolvedOptions;
  #state: State = 'painted';
  /** There is one from `connect` to `destroy`. */
  #watcher?: TargetWatcher;
  #run?: Run;
  #request?: RunRequest;
  /** A replay is asked for, and has not played yet. */
  #hasReplay = false;
  /** Where the element was when it last came into view. */
  #place?: string;
  #query?: string;
  #media?: MediaQueryList;

  /** Make it before the element is first styled, and `connect` it once it is in the document. */
  constructor(el: Element, options: ResolvedOptions, isPainted: boolean) {
    this.el = el;
    this.options = options;
    triggers.set(el, this);
    if (process.env.NODE_ENV !== 'production') live.add(this);
    protect(this, true);
    if (isPainted || options.initial === false) setAttribute(el, EFFECT_ATTRIBUTE, '');
    else this.#send('outOfView');
  }

  connect(): void {
    const { el } = this;
    protect(this, true);
    this.#watcher = createTargetWatcher(el, (visibility, target) => this.#see(visibility, target));
    if (this.options.direction) isScrollingUp(el);
    if (getState(el) === 'running') this.#send('hydrate');
    this.refresh();
  }

  update(options: ResolvedOptions): void {
    const before = this.options;
    this.options = options;
    if (options.replay && !Object.is(options.replay, before.replay)) this.#hasReplay = true;
    if (options.effect !== before.effect && getState(this.el) === 'waiting') {
      ACTIONS.hide(this, this.el);
    }
    this.refresh();
  }

  /** Plays again, as a change of `replay` does. */
  replay(): void {
    this.#hasReplay = true;
    this.refresh();
  }

  /** Sends the events that the options and the surroundings call for, and watches what matters. */
  refresh(): void {
    if (!this.#watcher) return;
    const { options } = this;
    const { disabled, media, paused, trigger } = options;
    this.#followMedia(media);
    const isDisabled = disabled || this.#media?.matches === false;
    if (isDisabled) this.#hasReplay = false;
    if (this.#send(isDisabled ? 'disable' : 'enable') || (!canWait() && this.#send('reveal')))
      return;
    if (this.#isAskedToPlay) defer(this.#playIfAsked);

    // An element in motion is not where the layout put it, so only a scrub is watched meanwhile.
    const state = this.#state;
    const repeats = options.once === false || scrubs(options);
    const waitsForView =
      !paused &&
      trigger !== 'mount' &&
      trigger !== 'manual' &&
      (state === 'waiting' || (repeats && (state === 'played' || state === 'scrubbing')));
    if (!canWait() || (!waitsForView && state !== 'painted')) this.#watcher.stop();
    else this.#watcher.watch(state, state === 'painted' || scrubs(options) ? undefined : options);
  }

  destroy(hasOwnExit?: boolean): void {
    this.disconnect();
    releaseWhenGone(this.el, hasOwnExit);
  }

  /** Stops triggering, and leaves what waits or plays to the caller. */
  disconnect(): void {
    this.#watcher?.stop();
    this.#watcher = undefined;
    this.#followMedia();
    unprotect(this);
    triggers.delete(this.el);
    if (process.env.NODE_ENV !== 'production') live.delete(this);
  }

  reveal(reason: RevealReason): void {
    const { paused, trigger } = this.options;
    const isHeldBack = reason === 'print' && (paused || trigger === 'manual');
    if (reason === 'off' || (reason !== 'reduce' && hides(this.options) && !isHeldBack)) {
      this.#send('reveal');
    }
  }

  run(changes?: Partial<RunRequest>): void {
    const { effect, transition, duration, delay, easing, distance, onStart, onEnd } = this.options;
    const request: RunRequest = {
      effect: transition ? `${transition}-enter` : effect,
      isVueTransition: !!transition,
      duration,
      delay,
      easing,
      distance,
      // With `once: false`, visibility is checked again when the run ends, so the end can't be put
      // off.
      mayEndLate: !onEnd && this.options.once !== false,
      onStart: onStart && ((el) => this.#watcher && this.options.onStart?.(el)),
      onEnd: (el) => this.#watcher && this.options.onEnd?.(el),
      // Only the latest run may change the trigger's state.
      onSettled: () => request === this.#request && this.#send('settle'),
      ...changes,
    };
    this.#request = request;
    if (process.env.NODE_ENV !== 'production') announceRun(this.el, request, this.options);
    this.#run = startRun(this.el, request);
  }

  finishRun(): void {
    this.#run?.finish();
  }

  /** Follows the entry in `TRANSITIONS` for an event, and tells whether there was one. */
  #send(event: TriggerEvent, target = this.el): boolean {
    const [next, action] = TRANSITIONS[this.#state][event] ?? [];
    if (!next) return false;
    this.#state = next;
    // With no change to wait for, a `replay` that starts truthy would never play.
    const { trigger, replay } = this.options;
    if (action === 'hide') this.#hasReplay ||= trigger === 'manual' && !!replay;
    else if (action) this.#hasReplay = false;
    if (action) ACTIONS[action](this, target);
    this.refresh();
    return true;
  }

  #see(visibility: Visibility, target: Element): void {
    const { options } = this;
    const { exit, transition, initial, once } = options;
    if (visibility === 'boxless') {
      this.#send('boxless');
    } else if (this.#state === 'painted') {
      // An effect that doesn't hide its element, such as `pulse`, can play on content that is
      // already shown.
      const canPlay = visibility === 'out' || (!hides(options) && initial !== false);
      this.#send(canPlay ? 'outOfView' : 'inView');
    } else if (visibility === 'reached') {
      if (this.#state === 'waiting' && (once === false || scrubs(options))) {
        this.#place = placeOf(target);
      }
      this.#send(scrubs(options) ? 'scrub' : 'inView', target);
    } else if (this.#state !== 'waiting' && visibility !== 'partial') {
      // If nothing has moved since it entered, only the effect's end state took it out of view.
      if (placeOf(target) === this.#place) return;
      if ((exit || transition) && !scrubs(options)) this.#send('exit');
      else if (visibility === 'out') this.#send('outOfView');
    }
  }

  get #isAskedToPlay(): boolean {
    const { paused, trigger } = this.options;
    const isDue = this.#hasReplay || (trigger === 'mount' && this.#state === 'waiting');
    return isDue && !paused && !!this.#watcher;
  }

  #playIfAsked = (): void => {
    if (this.#isAskedToPlay && !motion.waitsForHold?.(this.#playIfAsked)) this.#send('play');
  };

  #followMedia(query?: string): void {
    if (query === this.#query) return;
    this.#query = query;
    if (this.#media) this.#media.onchange = null;
    this.#media = query ? globalThis.matchMedia?.(query) : undefined;
    if (this.#media) this.#media.onchange = () => this.refresh();
  }
}
