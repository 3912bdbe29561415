import { isTransition } from '../utils/animations.ts';

/** The browser's animations behind one run, handled as one. */
export class AnimationSet {
  /** What the effect has started. */
  effects: Animation[] = [];
  /** Empty animations that keep time. Unlike timeouts, they pause and end with the element. */
  #timers: Animation[] = [];
  #startedAt = 0;
  #pausedAt?: number;

  addTimer(el: Element, duration: number, keyframes?: PropertyIndexedKeyframes): Animation {
    const timer = el.animate(keyframes ?? null, Math.max(0, duration));
    this.#timers.push(timer);
    return timer;
  }

  /** Sets off from this many ms into the run, or waits there if it is paused. */
  startAt(time: number): void {
    this.#startedAt = (this.#pausedAt ?? performance.now()) - time;
    for (const each of this.effects) if (time && !isTransition(each)) each.currentTime = time;
    if (this.#pausedAt) this.pause();
  }

  /** Takes in animations that have started over, and brings them to where the old ones were. */
  continueWith(effects: Animation[]): void {
    this.effects = effects;
    this.startAt((this.#pausedAt ?? performance.now()) - this.#startedAt);
  }

  pause(): void {
    this.#pausedAt ??= performance.now();
    for (const each of this.#allIn('running')) each.pause();
  }

  resume(): void {
    if (this.#pausedAt) this.#startedAt += performance.now() - this.#pausedAt;
    this.#pausedAt = undefined;
    for (const each of this.#allIn('paused')) each.play();
  }

  /** Ends what taking the classes off would not: the timers, and transitions. */
  stop(listStarted: () => Animation[]): void {
    for (const timer of this.#timers) timer.cancel();
    if (!this.effects.some(isTransition)) return;
    // As a transition ends, WebKit starts another from the last value that it painted.
    for (const each of [...this.effects, ...listStarted()]) {
      if (isTransition(each) && each.playState !== 'idle') each.finish();
    }
  }

  /** Filters by state, since `play()` on an animation that has ended would rewind it. */
  #allIn(playState: AnimationPlayState): Animation[] {
    return [...this.effects, ...this.#timers].filter((each) => each.playState === playState);
  }
}
