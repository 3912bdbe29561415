export function isTransition(animation: Animation): animation is CSSTransition {
  return 'transitionProperty' in animation;
}

/** Reading these makes the browser bring styles up to date. Simulated DOMs have none. */
export function listAnimations(el: Element, subtree?: boolean): Animation[] {
  return el.getAnimations?.({ subtree }) ?? [];
}

/** The browser's animations behind one run, handled as one. */
export class Tracks {
  /** What the effect's class has started. */
  effects: Animation[] = [];
  #el: Element;
  /** Script-made animations that keep time, so that they pause and end with the element. */
  #clocks: Animation[] = [];
  #foreign: Animation[] = [];
  #startedAt = 0;
  #pausedAt?: number;

  constructor(el: Element) {
    this.#el = el;
  }

  /** Notes what runs already, before the effect's class goes on. */
  noteForeign(subtree: boolean): void {
    this.#foreign = listAnimations(this.#el, subtree);
  }

  /** What has started since, other than our clocks. */
  listNew(subtree?: boolean): Animation[] {
    return listAnimations(this.#el, subtree).filter(
      (each) => !this.#foreign.includes(each) && !this.#clocks.includes(each),
    );
  }

  addClock(duration: number, keyframes: PropertyIndexedKeyframes | null = null): Animation {
    const clock = this.#el.animate(keyframes, Math.max(0, duration));
    this.#clocks.push(clock);
    return clock;
  }

  /** Sets off from this many ms into the run, or waits there if it is paused. */
  startAt(time: number): void {
    this.#startedAt = (this.#pausedAt ?? performance.now()) - time;
    for (const each of this.effects) if (time && !isTransition(each)) each.currentTime = time;
    if (this.#pausedAt) this.pause();
  }

  /**
   * If styles were read while a binding had wiped our classes, the effect has started over. This
   * takes the new animations to where the old ones were, and tells whether it had to.
   */
  recover(): boolean {
    if (this.effects.every((each) => each.playState !== 'idle')) return false;
    this.effects = this.listNew();
    this.startAt((this.#pausedAt ?? performance.now()) - this.#startedAt);
    return true;
  }

  /** Waits for the effects, or for a clock in their place. A `recover` voids the wait. */
  whenOver(onEnd: () => void, onLost: () => void, clock?: Animation): void {
    const awaited = this.effects;
    Promise.all((clock ? [clock] : awaited).map((each) => each.finished)).then(
      () => awaited === this.effects && onEnd(),
      () => awaited === this.effects && onLost(),
    );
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

  /** Ends what taking the class off would not: the clocks, and transitions. */
  stop(): void {
    for (const clock of this.#clocks) clock.cancel();
    if (!this.effects.some(isTransition)) return;
    // As a transition ends, WebKit starts another from the last value that it painted.
    for (const each of [...this.effects, ...this.listNew()]) {
      if (isTransition(each) && each.playState !== 'idle') each.finish();
    }
  }

  /** By state, since playing an animation that has ended would rewind it. */
  #allIn(playState: AnimationPlayState): Animation[] {
    return [...this.effects, ...this.#clocks].filter((each) => each.playState === playState);
  }
}
