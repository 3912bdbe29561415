import { describeEffect, type EffectKind } from '../../tokens/effects/describe-effect.ts';
import { diagnose } from '../effects/diagnose.ts';
import type { Animator, Plan } from '../effects/animator.ts';
import { addEndState } from '../effects/end-state.ts';
import { applyOverrides, type Overrides } from '../effects/overrides.ts';
import { timingOverrides, variablesOf } from '../effects/timing.ts';
import { canAnimate, canMove } from '../page/motion-mode.ts';
import { isHidden, setPhase } from '../page/phase.ts';
import { protect, unprotect, type RevealReason } from '../page/safeguards.ts';
import { passOnPlay } from '../playing.ts';
import { defer, read, throttle, write, type Task } from '../scheduler.ts';
import { isTransition } from '../utils/animations.ts';
import { callSafely, report } from '../utils/call-safely.ts';
import { remeasure } from '../view/on-visibility.ts';
import { AnimationSet } from './animation-set.ts';
import { announceFades } from './announce-fades.ts';
import { holdLocks, locksFor, type Lock } from './lock-overflow.ts';
import type { RunRequest } from './request.ts';
import { onScrolledPast } from './scrolled-past.ts';

/** A run only ever moves forward through these. It may be cancelled in any but the last. */
type Status = 'starting' | 'delayed' | 'playing' | 'over';

/** The run that is under way on each element. */
export const runs = new WeakMap<Element, Run>();

/** One run of an effect on an element. */
export class Run {
  readonly el: Element;
  readonly animations = new AnimationSet();
  #request: RunRequest;
  #animator: Animator;
  #status: Status = 'starting';
  #kind?: EffectKind;
  #wasHidden: boolean;
  #moves: boolean;
  /** Why the effect plays on once it has finished, if it does. */
  #playsOn?: 'for ever' | 'by scroll';
  #removeOverrides?: (leave?: boolean) => void;
  #locks: Lock[] = [];
  #unlock?: () => void;

  constructor(el: Element, request: RunRequest, animator: Animator) {
    this.el = el;
    this.#request = request;
    this.#animator = animator;
    this.#kind = request.kind ?? animator.kind;
    this.#wasHidden = isHidden(el);
    this.#moves = !request.instant && canAnimate();
  }

  /** Starts in four steps, which take turns at reading and writing: plan, apply, collect, launch. */
  start(): void {
    const { startingClasses } = this.#animator;
    runs.set(this.el, this);
    if (startingClasses) {
      this.#apply({ classes: startingClasses, styles: {} });
    } else if (!this.#moves) {
      return this.#next(write, () => this.#end());
    }
    this.#next(read, () => this.#plan());
  }

  finish(): void {
    // The animator may have yet to find the end state.
    if (this.#status === 'starting') this.#moves = false;
    else if (this.#status !== 'over') this.#end(true);
  }

  cancel(): void {
    if (this.#playsOn) this.#clear();
    this.#playsOn = undefined;
    this.#settle(false);
  }

  /**
   * Stops following the animations of an element that is about to be removed. Returns the function
   * that holds them where they are now, also if the element has been taken out and put back.
   */
  suspend(): Task {
    const { animations } = this;
    const time = Math.max(0, ...animations.effects.map((each) => Number(each.currentTime)));
    animations.effects = [...animations.effects];
    this.#unlock?.();
    return () => {
      if (this.#status === 'over') return;
      this.#unlock = holdLocks(this.#locks);
      read(() => {
        animations.effects = this.#animator.collect();
        animations.pause();
        animations.startAt(time);
      });
    };
  }

  reveal(reason: RevealReason): void {
    const isShowing = this.#kind === 'entrance' || (this.#wasHidden && this.#kind !== 'exit');
    if (reason !== 'focus' || isShowing) this.finish();
  }

  #next(queue: (task: Task) => void, step: Task): void {
    queue(() => {
      try {
        if (this.#status === 'starting') step();
      } catch (error) {
        this.cancel();
        report(error);
      }
    });
  }

  #plan(): void {
    const { el } = this;
    const request = this.#request;
    const timing = timingOverrides(this.#moves ? request : {}, variablesOf(el));
    const plan = this.#animator.plan(timing);
    // A scrub can last for ever, and a page must not be kept from growing for that long.
    this.#locks = (this.#moves && canMove() ? locksFor(el, request.effect) : []).filter(
      ([, attribute]) => !plan.followsScroll || attribute.endsWith('x'),
    );
    this.#next(write, () => {
      this.#apply({ ...plan, styles: { ...plan.styles, ...plan.startStyles } });
      this.#unlock = holdLocks(this.#locks);
      this.#next(read, () => this.#collect(plan, timing.classes));
    });
  }

  #collect(plan: Plan, timingClasses: string[]): void {
    const effects = (this.animations.effects = this.#animator.collect());
    if (process.env.NODE_ENV !== 'production' && this.#moves) {
      if (canMove()) {
        diagnose(this.el, this.#request.effect, effects.length > 0, timingClasses);
        passOnPlay(this.el, effects);
      } else announceFades(this.el, effects);
    }
    const timings = effects.map((each) => each.effect!.getComputedTiming());
    if (plan.followsScroll) this.#playsOn = 'by scroll';
    else if (timings.some(({ endTime }) => endTime === Infinity)) this.#playsOn = 'for ever';
    else if (this.#animator.endsInvisible?.(effects)) this.#kind = 'exit';

    const [timing] = timings;
    this.#next(write, () => {
      if (!this.#moves || !timing) return this.#end(true);
      if (plan.startStyles) this.#apply(plan);
      this.#launch(timing);
    });
  }

  #launch(timing: ComputedEffectTiming): void {
    const { el, animations } = this;
    const { effect, mayEndEarly, onStart } = this.#request;
    const startAt = (this.#playsOn !== 'by scroll' && this.#request.startAt) || 0;
    const delay = this.#playsOn === 'by scroll' ? 0 : (timing.delay ?? 0) - startAt;
    const isFadeIn = this.#kind === 'entrance' && describeEffect(effect).isOpenFade;
    const startsHidden = this.#wasHidden || this.#kind === 'entrance';
    this.#status = 'delayed';
    protect(this);

    // What never ends counts as finished after its first round.
    const isEndless = this.#playsOn === 'for ever';
    this.#awaitEnd(
      isEndless ? animations.addTimer(el, delay + Number(timing.duration)) : undefined,
    );
    // Setting `iterations` from script pins it, so a class that is added later, such as a
    // spinner's, can't make the effect loop.
    if (!this.#playsOn)
      animations.effects[0]!.effect!.updateTiming({ iterations: timing.iterations });

    // CSS keeps the delay. Until it ends, an entrance stays hidden and any other effect at rest.
    if (delay > 0) {
      for (const each of startsHidden ? [] : animations.effects) {
        if (!isTransition(each)) each.effect?.updateTiming({ fill: 'forwards' });
      }
      const hiding = startsHidden && !isFadeIn ? { opacity: [0, 0] } : undefined;
      if (hiding || onStart) animations.addTimer(el, delay, hiding).onfinish = () => this.#begin();
    }
    animations.startAt(startAt);
    if (mayEndEarly && isFadeIn && !this.#playsOn) onScrolledPast(el, () => this.finish());
    if (delay <= 0) this.#begin();
  }

  #awaitEnd(timer?: Animation): void {
    const { effects } = this.animations;
    const end = (): void => this.#end();
    // Animations that have been replaced no longer count.
    const isCurrent = (): boolean => effects === this.animations.effects && this.#status !== 'over';
    Promise.all((timer ? [timer] : effects).map((each) => each.finished)).then(
      // Deferred as well, so that the effects which start in that batch read a clean layout.
      () => isCurrent() && (this.#request.mayEndLate ? throttle(() => defer(end)) : end()),
      () => isCurrent() && this.cancel(),
    );
  }

  #begin(): void {
    if (this.#status === 'playing' || this.#status === 'over') return;
    this.#status = 'playing';
    this.#notify(this.#request.onStart);
  }

  /** @param isCutShort also stops an effect that would play on */
  #end(isCutShort?: boolean): void {
    if (isCutShort) this.#playsOn = undefined;
    this.#begin();
    this.#settle(true);
  }

  #apply(overrides: Overrides): void {
    const { el, animations } = this;
    this.#removeOverrides?.();
    this.#removeOverrides = applyOverrides(el, overrides, () => {
      // If styles were read while a binding had wiped our classes, the effect has started over.
      read(() => {
        if (this.#status === 'over') return;
        if (!animations.effects.some((each) => each.playState === 'idle')) return;
        animations.continueWith(this.#animator.collect());
        if (process.env.NODE_ENV !== 'production') passOnPlay(el, animations.effects);
        this.#awaitEnd();
      });
    });
    setPhase(el, 'running', this.#request.effect);
  }

  #clear(leave?: boolean): void {
    this.#removeOverrides?.(leave);
    this.#unlock?.();
  }

  #settle(hasFinished: boolean): void {
    if (this.#status === 'over') return;
    this.#status = 'over';
    const { el } = this;
    const { effect, exitPhase = 'exited', onSettled, onEnd } = this.#request;
    const isExit = this.#kind === 'exit';
    const hides = hasFinished && isExit && this.#playsOn !== 'by scroll';

    this.animations.stop(this.#animator.collect);
    this.#animator.dispose?.();
    if (this.#playsOn) addEndState(el, { remove: (leave) => this.#clear(leave) });
    else this.#clear();
    if (this.#playsOn === 'for ever') this.#unlock?.();

    if (hides) {
      // While it stays hidden, any clone of it has to be shown.
      const remove = (): void => unprotect(hidden);
      const hidden = { el, onGone: remove };
      if (el.isConnected) protect(hidden);
      addEndState(el, { remove });
      setPhase(el, exitPhase, effect);
    } else {
      setPhase(el, 'done');
    }
    // The end state of an exit that was cancelled would hide the element.
    if (!this.#playsOn && (hasFinished || !isExit)) this.#animator.keepEndState?.(isExit);
    unprotect(this);
    runs.delete(el);
    onSettled?.();
    if (hasFinished) this.#notify(onEnd);
    // A moved element can lengthen the page. Now that it is back, a neighbour that was waiting for
    // more scroll may be as far in view as it can get.
    if (this.#moves) defer(remeasure);
  }

  /** Nothing fires for an element that is unmounted, or cached by KeepAlive. */
  #notify(callback: RunRequest['onEnd']): void {
    if (this.el.isConnected || !this.#moves) callSafely(callback, this.el);
  }
}
