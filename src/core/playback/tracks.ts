import { askOnce } from '../batch.ts';

export function isTransition(animation: Animation): animation is CSSTransition {
  return 'transitionProperty' in animation;
}

/** Reading these makes the browser bring styles up to date. Simulated DOMs have none. */
export function listAnimations(el: Element, subtree?: boolean): Animation[] {
  return el.getAnimations?.({ subtree }) ?? [];
}

/** Chromium sorts all of a page's animations to list any of them, so a batch asks just once. */
function animationsByTarget(root: Node): Map<Element | null, Animation[]> {
  const byTarget = new Map<Element | null, Animation[]>();
  for (const animation of (root as Document).getAnimations?.() ?? []) {
    const { target, pseudoElement } = animation.effect as KeyframeEffect;
    if (!pseudoElement) byTarget.set(target, [...(byTarget.get(target) ?? []), animation]);
  }
  return byTarget;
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
    return this.#onlyNew(listAnimations(this.#el, subtree));
  }

  /** As `listNew`, for use within a step of a batch. */
  listNewInBatch(): Animation[] {
    const listed = askOnce(animationsByTarget, this.#el.getRootNode()).get(this.#el);
    // The page's list leaves out what `content-visibility` skips.
    return listed ? this.#onlyNew(listed) : this.listNew();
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

  /** Waits for the effects, or for a clock in their place. New effects void the wait. */
  whenOver(onEnd: () => void, onLost: () => void, clock?: Animation): void {
    const awaited = this.effects;
    Promise.all((clock ? [clock] : awaited).map((each) => each.finished)).then(
      () => awaited === this.effects && onEnd(),
      () => awaited === this.effects && onLost(),
    );
  }

  /** Stops waiting for the effects. */
  abandon(): void {
    this.effects = [];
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

  #onlyNew(animations: Animation[]): Animation[] {
    return animations.filter(
      (each) => !this.#foreign.includes(each) && !this.#clocks.includes(each),
    );
  }

  /** By state, since playing an animation that has ended would rewind it. */
  #allIn(playState: AnimationPlayState): Animation[] {
    return [...this.effects, ...this.#clocks].filter((each) => each.playState === playState);
  }
}
