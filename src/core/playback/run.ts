import { defer } from '../batch.ts';
import { callSafely, report } from '../call-safely.ts';
import { isQuiet, kindOf, type EffectKind } from '../effect-kind.ts';
import { canMove } from '../motion-mode.ts';
import { pace } from '../pace.ts';
import { isHidden, setPhase } from '../phase.ts';
import { protect, unprotect, type RescueReason } from '../rescue.ts';
import { remeasure } from '../view/watch-view.ts';
import { diagnose } from './diagnose.ts';
import { endTimeOf, previewLook, readLook, restsTransparent, type Look } from './end-state.ts';
import { holdGuards } from './guard-overflow.ts';
import { clearLeftovers, keepEndState, keepLeftover, type EndState } from './leftovers.ts';
import { mark, type Marks } from './marks.ts';
import { isClassName, planRun, type RunPlan, type RunRequest } from './plan-run.ts';
import { skipOncePassed, stopFollowing } from './skip-once-passed.ts';
import { afterStretch } from './stretch.ts';
import { withTransitionTiming } from './timing.ts';
import { isTransition, listAnimations, Tracks } from './tracks.ts';

type Status = 'queued' | 'delayed' | 'playing' | 'finished' | 'cancelled';
type RunEvent = 'schedule' | 'start' | 'finish' | 'cancel';

/** The life of a run. An event that a status doesn't list is ignored. */
const NEXT: Record<Status, Partial<Record<RunEvent, Status>>> = {
  queued: { schedule: 'delayed', cancel: 'cancelled' },
  delayed: { start: 'playing', cancel: 'cancelled' },
  playing: { finish: 'finished', cancel: 'cancelled' },
  finished: {},
  cancelled: {},
};

/** One run of an effect on an element. */
export class Run {
  readonly el: Element;
  #request: RunRequest;
  #onSettled: () => void;
  #status: Status = 'queued';
  #kind?: EffectKind;
  /** We know how built-in effects end. Of the user's own, we have to look. */
  #isBuiltIn: boolean;
  #wasHidden: boolean;
  #moves: boolean;
  #tracks: Tracks;
  #plan?: RunPlan;
  #timing?: ComputedEffectTiming;
  #isEndless = false;
  #lookBefore?: Look;
  #endState?: EndState;
  /** An effect that repeats for ever, or follows the scroll, plays on once it has finished. */
  #playsOn = false;
  #unmark?: ReturnType<typeof mark>;
  #unguard?: () => void;

  constructor(el: Element, request: RunRequest, onSettled: () => void) {
    const ownKind = request.isVueTransition ? undefined : kindOf(request.effect);
    this.el = el;
    this.#request = request;
    this.#onSettled = onSettled;
    this.#kind = request.kind ?? ownKind;
    this.#isBuiltIn = !!ownKind;
    this.#wasHidden = isHidden(el);
    this.#moves = !request.instant && canMove();
    this.#tracks = new Tracks(el);
  }

  /** The steps that start the run. They alternate writing and reading, for `batch`. */
  steps(): (() => void)[] {
    return [this.#prepare, this.#read, this.#write, this.#track, this.#launch].map((step) => () => {
      try {
        if (this.#status === 'queued') step.call(this);
      } catch (error) {
        this.cancel();
        report(error);
      }
    });
  }

  finish(): void {
    if (this.#status === 'queued') this.#moves = false;
    if (this.#isLive) this.#playsOn = false;
    this.#end();
  }

  cancel(): void {
    if (this.#playsOn && !this.#isLive) this.#clear();
    this.#playsOn = false;
    // An exit's end state would hide the element.
    if (this.#kind === 'exit') this.#endState = undefined;
    this.#send('cancel');
  }

  pause(): void {
    this.#tracks.pause();
  }

  resume(): void {
    this.#tracks.resume();
  }

  /** Takes a fade off, which is to jump to its end, and finishes when that costs least. */
  skipToEnd(): void {
    if (!this.#isLive) return;
    this.#tracks.abandon();
    this.#clear();
    afterStretch(() => this.finish());
  }

  rescue(reason: RescueReason): void {
    const reveals = this.#kind === 'entrance' || (this.#wasHidden && this.#kind !== 'exit');
    if (reason !== 'focus' || reveals) this.finish();
  }

  get #isLive(): boolean {
    return !!NEXT[this.#status].cancel;
  }

  /** One of our own fades: it starts transparent, and ends as if it were not there. */
  get #fadesIn(): boolean {
    return this.#kind === 'entrance' && isQuiet(this.#request.effect);
  }

  #send(event: RunEvent): void {
    const next = NEXT[this.#status][event];
    if (!next) return;
    this.#status = next;
    if (next === 'playing') this.#notify(this.#request.onStart);
    else if (!this.#isLive) this.#settle(next === 'finished');
  }

  #end(): void {
    this.#send('start');
    this.#send('finish');
  }

  /** Nothing fires for an element that is unmounted, or cached by KeepAlive. */
  #notify(callback: RunRequest['onEnd']): void {
    if (this.el.isConnected || !this.#moves) callSafely(callback, this.el);
  }

  #prepare(): void {
    const { effect, isVueTransition } = this.#request;
    clearLeftovers(this.el, effect);
    if (this.#isBuiltIn) return;
    // The user's class must start from the author's styles, not from our hiding.
    setPhase(this.el, 'running');
    if (isVueTransition && isClassName(effect)) {
      this.#mark({ classes: [`${effect}-from`], styles: {} });
    }
  }

  #read(): void {
    const { el } = this;
    if (this.#isBuiltIn && !this.#moves) return;
    if (!this.#isBuiltIn) {
      for (const each of listAnimations(el)) if (isTransition(each)) each.finish();
      this.#lookBefore = readLook(el);
    }
    this.#tracks.noteForeign(!this.#isBuiltIn);
    this.#plan = planRun(el, this.#request, this.#moves);
  }

  #write(): void {
    const plan = this.#plan;
    if (!plan) return;
    this.#mark(this.#isBuiltIn ? plan : withTransitionTiming(plan));
    this.#unguard = holdGuards(plan.guards);
    setPhase(this.el, 'running');
  }

  #track(): void {
    const plan = this.#plan;
    const tracks = this.#tracks;
    if (!plan) return;

    tracks.effects = this.#isBuiltIn ? this.#findBuiltIn() : this.#findUsers(plan);
    if (process.env.NODE_ENV !== 'production' && this.#moves) {
      diagnose(this.el, this.#request.effect, tracks.effects.length > 0, plan.timingClasses);
    }
    this.#isEndless = tracks.effects.some((each) => endTimeOf(each) === Infinity);
    this.#playsOn = this.#moves && (this.#isEndless || plan.scrubs);
    if (!this.#playsOn && !this.#isEndless) this.#inspectEnd();
    this.#timing = tracks.effects[0]?.effect?.getComputedTiming();
  }

  #launch(): void {
    const tracks = this.#tracks;
    const timing = this.#timing;
    this.#send('schedule');
    if (!this.#moves || !timing) return this.#end();

    const scrubs = this.#plan?.scrubs;
    const startAt = (!scrubs && this.#request.startAt) || 0;
    const delay = scrubs ? 0 : (timing.delay ?? 0) - startAt;
    const endsByClock = this.#isEndless && !scrubs;
    this.#awaitEnd(endsByClock ? tracks.addClock(delay + Number(timing.duration)) : undefined);
    if (delay > 0) this.#waitOut(delay);
    tracks.startAt(startAt);
    protect(this);
    if (this.#request.maySkip && this.#fadesIn && !this.#playsOn) skipOncePassed(this);
    if (delay <= 0) this.#send('start');
  }

  #findBuiltIn(): Animation[] {
    const started = this.#tracks.listNewInBatch();
    // The author's own opacity transition would override the effect as our hiding ends.
    for (const each of started) {
      if (isTransition(each) && each.transitionProperty === 'opacity') each.finish();
    }
    return started.filter((each) => !isTransition(each));
  }

  #findUsers(plan: RunPlan): Animation[] {
    const own = this.#tracks.listNew();
    const started = own.length ? own : this.#tracks.listNew(true);
    // Keyframes have no use for the transition timing, and the author's hover effect would get it.
    if (!started.some(isTransition)) this.#mark(plan);
    return started;
  }

  /** Finds out whether a user's class holds an end state, and whether that is an exit. */
  #inspectEnd(): void {
    const before = this.#lookBefore;
    if (!before || this.#request.isVueTransition || !this.#plan?.classes.length) return;
    const { effects } = this.#tracks;
    const after = previewLook(this.el, effects);
    const hasKeyframes = effects.some(
      (each) => !isTransition(each) && (each.effect as KeyframeEffect).target === this.el,
    );
    if (before.isVisible && !after.isVisible) this.#kind = 'exit';
    if (!hasKeyframes) this.#endState = 'class';
    else if (after.styles !== before.styles) this.#endState = 'keyframe';
  }

  /** CSS keeps the delay. Until it ends, an entrance stays hidden and any other effect at rest. */
  #waitOut(delay: number): void {
    const hides = this.#wasHidden || this.#kind === 'entrance';
    if (!hides) {
      for (const each of this.#tracks.effects) {
        if (!isTransition(each)) each.effect?.updateTiming({ fill: 'forwards' });
      }
    }

    const veil = hides && !this.#fadesIn ? { opacity: [0, 0] } : null;
    if (veil || this.#request.onStart)
      this.#tracks.addClock(delay, veil).onfinish = () => this.#send('start');
  }

  #awaitEnd(clock?: Animation): void {
    const end = (): void => this.#end();
    this.#tracks.whenOver(
      // Deferred, so that the beat's reading is done before this writes.
      this.#request.isPaced ? () => pace(() => defer(end)) : end,
      () => this.#isLive && this.cancel(),
      clock,
    );
  }

  #mark(marks: Marks): void {
    this.#unmark?.();
    this.#unmark = mark(this.el, marks, () => {
      if (this.#isLive && this.#tracks.recover()) this.#awaitEnd();
    });
  }

  #clear(leave?: boolean): void {
    this.#unmark?.(leave);
    this.#unguard?.();
  }

  #settle(hasFinished: boolean): void {
    const { el } = this;
    const { effect, exitPhase = 'exited', onEnd } = this.#request;
    const scrubs = this.#plan?.scrubs;
    const exits = hasFinished && this.#kind === 'exit' && !scrubs;
    unprotect(this);
    stopFollowing(this);
    this.#tracks.stop();
    if (this.#playsOn) {
      keepLeftover(el, { effect, lasts: false, remove: (leave) => this.#clear(leave) });
      if (!scrubs) this.#unguard?.();
    } else {
      this.#clear();
      if (this.#endState) keepEndState(el, effect, this.#endState, !exits);
    }
    setPhase(el, exits ? exitPhase : 'done');
    // Pages written for Animate.css often hide an element in CSS, and count on the last keyframe.
    if (this.#isBuiltIn && this.#kind === 'entrance' && !isQuiet(effect) && restsTransparent(el)) {
      keepEndState(el, effect, 'keyframe', false);
    }
    this.#onSettled();
    if (hasFinished) this.#notify(onEnd);
    // The motion may have lent the page some room to scroll, which a neighbour was counting on.
    if (this.#moves) defer(remeasure);
  }
}
