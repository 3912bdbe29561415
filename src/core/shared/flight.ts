import { toMilliseconds, variablesOf } from '../effects/timing.ts';
import { protect, unprotect, type RevealReason } from '../page/safeguards.ts';
import { LONGEST_STAY, whenGone } from '../page/when-gone.ts';
import { announcePlay } from '../playing.ts';
import { batch, read, write, type Task } from '../scheduler.ts';
import { report } from '../utils/call-safely.ts';
import { listen, stopAll } from '../utils/listen.ts';
import { canClone } from './clone.ts';
import { hide } from './hide.ts';
import {
  atRest,
  isAboutToEnter,
  isLoaded,
  isSettling,
  LONGEST_WAIT,
  placeOf,
  skipEntrances,
} from './landing.ts';
import { Layer } from './layer.ts';
import { readLook } from './look.ts';
import { isPresent, type Mark } from './marks.ts';
import { isInView, readShape, type Shape } from './shape.ts';
import type { Sighting } from './sightings.ts';
import { readTiming } from './timing.ts';

/**
 * - `waiting` for a partner, where its element was seen
 * - `aiming` at partners that have come, until one has a place in view
 * - `flying`, and then `landed` until the real element is ready
 * - `fading`, since no partner came
 */
type Status = 'waiting' | 'aiming' | 'flying' | 'landed' | 'fading' | 'over';

/** A router may restore the scroll this many frames after its page has come. */
const SCROLL_FRAMES = 4;
/** A partner has this many ms to get a size, as a picture does when it loads. */
const LONGEST_AIM = 500;

/** The flight of each id that has one. */
export const flights = /* @__PURE__ */ new Map<string, Flight>();

/** In development, where the latest flight to each mark began. */
export const lastStarts = /* @__PURE__ */ new WeakMap<Mark, Sighting>();

let frameRequest = 0;

function stepAll(): void {
  frameRequest = flights.size && requestAnimationFrame(stepAll);
  batch(() => flights.forEach((flight) => flight.step()));
}

/** A copy that stands in for a shared element, from when one end goes until the other shows. */
export class Flight {
  /** The end that it last left. */
  source: Mark;
  /** Called as it leaves for a partner. */
  onLaunch?: (target: Mark) => void;
  #id: string;
  #start: Sighting;
  #layer: Layer;
  #status: Status = 'waiting';
  #since = performance.now();
  #frames = 0;
  /** How many ms it waits once its source is off the page, and until when that is. */
  #patience = 0;
  #deadline = 0;
  #isBetweenPages = false;
  /** The partners, each with the function that shows it. In flight there is one. */
  #targets = new Map<Mark, Task>();
  #place?: ReturnType<typeof placeOf>;
  /** Each element that it has left, with the function that shows it. */
  #sources = new Map<Mark, Task>();
  #stops: Task[] = [];

  /** For use in a write. */
  constructor(start: Sighting) {
    const { mark, look, shape } = (this.#start = start);
    this.source = mark;
    this.#id = mark.id!;
    this.#layer = new Layer(look, shape);
    this.#sources.set(mark, hide(mark.el));
    const reveal = (reason: RevealReason): unknown => reason === 'focus' || this.end();
    const guard = { el: this.#layer.el, reveal };
    protect(guard);
    this.#stops.push(
      () => unprotect(guard),
      listen(document, 'visibilitychange', () => this.end()),
    );
    flights.get(this.#id)?.end();
    flights.set(this.#id, this);
    frameRequest ||= requestAnimationFrame(stepAll);
  }

  get isWaiting(): boolean {
    return this.#status === 'waiting';
  }

  get isFading(): boolean {
    return this.#status === 'fading';
  }

  isHeadingFor(mark: Mark): boolean {
    return this.#targets.has(mark);
  }

  /** Stays in sight for as long as its source is leaving, and then for `patience` ms. */
  wait(patience: number): void {
    this.#patience = patience;
    this.#deadline = performance.now() + patience;
  }

  /** Stops where it is, since the element that it was heading for has gone or is to be left. */
  turnFrom(mark: Mark): void {
    const show = this.#targets.get(mark)!;
    this.#targets.delete(mark);
    this.#sources.get(mark)?.();
    this.#sources.set(mark, show);
    if (this.#targets.size) return;
    this.source = mark;
    this.#layer.freeze();
    this.#enter('waiting');
    this.wait(0);
  }

  aimAt(marks: Mark[]): void {
    this.#showTargets();
    this.#layer.freeze();
    for (const mark of marks) this.#targets.set(mark, hide(mark.el));
    this.#isBetweenPages = this.#patience > 0 || this.source.hasLeftWithPage();
    this.#enter('aiming');
  }

  /** Once a frame. */
  step(): void {
    this.#safely(read, () => {
      const now = performance.now();
      const elapsed = now - this.#since;
      const [target] = this.#targets.keys();
      this.#frames++;
      this.#safely(write, () => this.#layer.refresh());
      if (this.#status === 'aiming') this.#aim(elapsed);
      else if (target) this.#follow(target.el, elapsed);
      else if (!this.isWaiting) return;
      else if (!this.#patience || elapsed > LONGEST_STAY) this.giveUp();
      else if (this.source.el.isConnected) this.wait(this.#patience);
      else if (now > this.#deadline) this.giveUp();
    });
  }

  /** Fades where it is. */
  giveUp(): void {
    const tokens = variablesOf(document.body);
    const duration = toMilliseconds('duration', 'duration', 'simple-fade-out', tokens);
    this.#showTargets();
    this.#enter('fading');
    const fading = this.#layer.el.animate({ opacity: 0 }, { duration, fill: 'both' });
    fading.onfinish = fading.oncancel = () => this.end();
  }

  end(): void {
    if (this.#status === 'over') return;
    const hasFlown = this.#status !== 'aiming';
    this.#status = 'over';
    flights.delete(this.#id);
    this.#layer.remove();
    this.#showTargets();
    for (const [mark, show] of this.#sources) {
      // One that is still playing its exit must not turn up again.
      if (hasFlown && !isPresent(mark) && mark.el.isConnected) whenGone(mark.el, show);
      else show();
    }
    stopAll(this.#stops);
  }

  /** Shows the source at once, for one that stays in sight beside its partner. */
  showSource(): void {
    this.#sources.get(this.source)?.();
  }

  #enter(status: Status): void {
    this.#status = status;
    this.#since = performance.now();
    this.#frames = 0;
  }

  /** Whatever goes wrong, both ends show. */
  #safely(queue: (task: Task) => void, task: Task): void {
    queue(() => {
      try {
        if (this.#status !== 'over') task();
      } catch (error) {
        this.end();
        report(error);
      }
    });
  }

  #showTargets(except?: Mark): void {
    for (const [mark, show] of this.#targets) {
      if (mark !== except && this.#targets.delete(mark)) show();
    }
  }

  /** A modal dialog may have opened since. What flies out of this element stays above it. */
  #raise(): void {
    const { el } = this.source;
    this.#layer.raise();
    for (const each of flights.values()) {
      if (each.source.el !== el && el.contains(each.source.el)) each.#raise();
    }
  }

  #aim(elapsed: number): void {
    const isEarly = this.#frames < SCROLL_FRAMES;
    const canWait = isEarly || elapsed < LONGEST_AIM;
    const marks = [...this.#targets.keys()];
    if (canWait && marks.some(({ el }) => isAboutToEnter(el))) return;

    const ends = marks.map((mark) => ({ mark, shape: atRest(mark.el, () => readShape(mark.el)) }));
    // Of two with the id, the way back leads to the one that was left.
    const home = this.source.cameFrom;
    const distance = ({ box }: Shape): number =>
      home ? Math.hypot(box.x - home.x, box.y - home.y) : 0;
    const [end] = ends
      .filter(
        ({ mark, shape }) =>
          isInView(shape) && mark.el.checkVisibility({ checkVisibilityCSS: true }),
      )
      .sort((a, b) => distance(a.shape) - distance(b.shape));
    if (end && canClone(end.mark.el)) {
      return this.#safely(write, () => {
        skipEntrances(end.mark.el);
        // An entrance takes one more round to end.
        write(() => this.#safely(read, () => this.#launch(end.mark)));
      });
    }
    const maySize =
      canWait &&
      marks.some(
        ({ el }, index) =>
          !ends[index]!.shape.box.height && (isEarly || !isLoaded(el) || !el.isConnected),
      );
    const mayScroll = isEarly && this.#isBetweenPages;
    if (end || !(maySize || mayScroll)) this.#safely(write, () => this.end());
  }

  #launch(target: Mark): void {
    const { el } = target;
    const [shape, look] = atRest(el, () => [readShape(el), readLook(el)] as const);
    const options = (
      target.hasOwnOptions || !this.source.hasOwnOptions ? target : this.source
    ).options();
    if (options.disabled) return this.#safely(write, () => this.end());
    const canBlend = isLoaded(el);
    this.#place = placeOf(el);
    this.#safely(write, () => {
      this.#showTargets(target);
      this.#raise();
      const timing = readTiming(this.#layer.addEnd(look, shape), el, options);
      this.#layer.play(timing, canBlend);
      this.#enter('flying');
      target.cameFrom = this.#layer.start;
      target.cameFromPath = this.source.path;
      this.onLaunch?.(target);
      const { animations } = this.#layer;
      if (process.env.NODE_ENV !== 'production') {
        lastStarts.set(target, this.#start);
        for (const each of animations) announcePlay(each, { player: 'shared', options, el });
      }
    });
  }

  #follow(el: HTMLElement, elapsed: number): void {
    const { playState } = this.#layer.animations[0]!;
    const hasLanded = playState === 'finished';
    const isReady = (): boolean =>
      (elapsed > LONGEST_WAIT && this.#status === 'landed') || (isLoaded(el) && !isSettling(el));
    if (playState === 'idle' || !el.getClientRects().length || (hasLanded && isReady())) {
      return this.#safely(write, () => this.end());
    }
    if (hasLanded && this.#status === 'flying') this.#enter('landed');

    const [before, place] = [this.#place!, placeOf(el)];
    if (place.layout === before.layout && place.scroll === before.scroll) return;
    this.#place = place;
    const shape = atRest(el, () => readShape(el));
    this.#safely(write, () => this.#layer.aimAt(shape, place.scroll === before.scroll));
  }
}
