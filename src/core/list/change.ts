import { collapsingSizeOf } from '../effects/collapse.ts';
import { applyOverrides } from '../effects/overrides.ts';
import { canMove } from '../page/motion-mode.ts';
import { holdLocks, locksFor } from '../playback/lock-overflow.ts';
import { runs } from '../playback/run.ts';
import { announcePlay } from '../playing.ts';
import { batch, read, type Task } from '../scheduler.ts';
import type { ResolvedOptions } from '../trigger/options.ts';
import { stopAll } from '../utils/listen.ts';
import { frameOf } from './find-rows.ts';
import { glideFrom, readGlideTiming, type GlideTiming } from './glide.ts';
import type { LeavingRows } from './leaving-rows.ts';
import { boxOf, heightOf, measureRows, scaleOf, viewOf } from './measure.ts';
import { enterRows, hasOwnEffect } from './play-row.ts';
import { glideHeight, keepScrollHeight } from './resize.ts';
import { readScrollAround, restoreScroll, scrollerOf, type ScrollPositions } from './scroll.ts';
import type { Snapshot } from './snapshot.ts';

/** For this many frames, a scroll that makes up for the change is taken as part of it. */
const LATE_SCROLL_FRAMES = 3;

/** What moves less than this many px stays still. Scroll positions are rounded. */
const STILL = 0.5;

/** A line across a list, to ask whether what lies between two heights is in view. */
function band({ x, width }: DOMRect, from: number, to: number): DOMRect {
  return new DOMRect(x, Math.min(from, to) - 1, width, Math.abs(to - from) + 2);
}

const delayOf = (row: Element): number =>
  runs.get(row)?.animations.effects[0]?.effect?.getTiming().delay ?? 0;

/**
 * Plays one change of a list. Making it reads the new layout. Lists move one another, so all that
 * change together then take each step in turn: `startEffects`, `resize` and `glide`.
 */
export class Change {
  readonly body: HTMLElement;
  #options: ResolvedOptions;
  #before: Snapshot;
  #leavers: LeavingRows;

  #timing: GlideTiming;
  #boxes: Map<HTMLElement, DOMRect>;
  #isInView: (box: DOMRect) => boolean;
  #height: number;
  #scroller: Element;
  #scrollHeight: number;
  #scroll: ScrollPositions;
  /** The scroll to keep while the height glides. With none, the height is taken at once. */
  #scrollForResize?: ScrollPositions;

  #staying: HTMLElement[] = [];
  #plays: unknown[] = [];
  #resizes: Animation[] = [];
  /** Each glide, and how many px on screen it starts below its place. */
  #glides = new Map<Animation, number>();
  #holds: Task[] = [];

  constructor(body: HTMLElement, options: ResolvedOptions, before: Snapshot, leavers: LeavingRows) {
    this.body = body;
    this.#options = options;
    this.#before = before;
    this.#leavers = leavers;
    this.#timing = readGlideTiming(body, options);
    this.#boxes = measureRows(body, options.children);
    this.#isInView = viewOf(body);
    this.#height = heightOf(frameOf(body));
    this.#scroller = scrollerOf(body, before.scroll);
    this.#scrollHeight = this.#scroller.scrollHeight;
    this.#scroll = readScrollAround(body);
    if (canMove()) this.#scrollForResize = this.#planResize();
    leavers.addMissing(body, before, this.#boxes);
    // What moves may reach past an edge for a while, which must not bring up a scrollbar.
    const row = body.firstElementChild;
    if (row) read(() => this.#holds.push(holdLocks(locksFor(row, options.effect))));
  }

  /** Starts the exits and the entrances. */
  startEffects(): void {
    const { boxes, looks } = this.#before;
    const added: HTMLElement[] = [];
    const fromAfar: HTMLElement[] = [];
    for (const [row, to] of this.#boxes) {
      const from = boxes.get(row);
      if (!looks.has(row) && !this.#isInView(to)) continue;
      // One that comes from far out of view would only flash past, so it enters instead.
      if (looks.has(row) || (from && Math.abs(from.y - to.y) < innerHeight)) {
        this.#staying.push(row);
      } else if (!hasOwnEffect(row)) {
        (from ? fromAfar : added).push(row);
      }
    }

    this.#leavers.show(this.body, this.#options);
    this.#plays.push(...this.#leavers.play(this.#before, this.#options));
    batch(() => {
      for (const row of this.#staying) this.#plays.push(looks.get(row)?.resumeEntrance?.());
    });
    this.#plays.push(...enterRows(added, this.#options), ...enterRows(fromAfar, this.#options, 0));
  }

  resize(): void {
    const scroll = this.#scrollForResize;
    const rows = [...this.#boxes.keys()];
    const opening = rows.filter((row) => collapsingSizeOf(row) === 'height');
    if (!scroll && !opening.length) return;

    // While rows collapse, the height at the end is not known.
    const isSettled = !opening.length && !this.#leavers.isAnyInFlow();
    const heights = { from: this.#before.height, to: isSettled ? this.#height : undefined };
    const resize = scroll && glideHeight(frameOf(this.body), rows.at(-1), heights, this.#timing);
    if (resize || opening.length) {
      const timing = { ...this.#timing, delay: Math.max(0, ...opening.map(delayOf)) };
      const room = keepScrollHeight(this.#scroller, this.#scrollHeight, timing);
      if (room) this.#resizes = resize ? [resize, ...room] : room;
      else resize?.cancel();
    }
    restoreScroll(scroll ?? this.#scroll);
  }

  /** Starts each row that is left from where it was seen. Resolves when all has played. */
  async glide(): Promise<void> {
    const scale = scaleOf(this.body);
    // Under `reducedMotion: 'fade'`, rows come and go by a fade, and the rest are placed at once.
    const gliding = canMove() ? this.#staying : [];
    const offsets = gliding.map((row) => {
      const [from, to] = [this.#before.boxes.get(row)!, boxOf(row)];
      return { row, x: from.x - to.x, y: from.y - to.y };
    });
    this.#leavers.place();
    for (const { row, x, y } of offsets) {
      if (Math.hypot(x, y) <= STILL) continue;
      this.#glides.set(glideFrom(row, x / scale, y / scale, this.#timing), y);
    }

    const animations = [...this.#resizes, ...this.#glides.keys()];
    if (process.env.NODE_ENV !== 'production') {
      for (const each of animations) announcePlay(each, { player: 'list', options: this.#options });
    }
    if (animations.length) {
      // The browser would scroll along with a row that it has anchored the scroll to.
      const styles = { 'overflow-anchor': 'none' };
      this.#holds.push(applyOverrides(this.body, { classes: [], styles }));
      this.#watchForLateScroll(this.#scroller.scrollTop, LATE_SCROLL_FRAMES);
    }
    await Promise.allSettled([...this.#plays, ...animations.map(({ finished }) => finished)]);
    stopAll(this.#holds);
  }

  /** Puts the rows and the height where the layout has them. Entrances and exits play on. */
  stop(): void {
    for (const each of [...this.#resizes, ...this.#glides.keys()]) each.cancel();
    stopAll(this.#holds);
  }

  /** The height glides only where that can be seen, and never against the app's own scrolling. */
  #planResize(): ScrollPositions | undefined {
    const scroller = this.#scroller;
    const [from, to] = [this.#before.frame, boxOf(frameOf(this.body))];
    const isTopInView = this.#isInView(band(to, from.top, to.top));
    const hasBottomMoved = Math.abs(from.bottom - to.bottom) > 1;
    if (!this.#isInView(band(to, from.bottom, to.bottom))) return undefined;
    if (!hasBottomMoved && !isTopInView) return undefined;

    const scrolledBy = scroller.scrollTop - (this.#before.scroll.get(scroller)?.top ?? 0);
    if (!scrolledBy) return this.#scroll;
    // A page that got too short has scrolled back. With its old height it can do that by degrees.
    const isAtEnd = scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop < 1;
    const wasCutShort = scrolledBy < 0 && isAtEnd && to.height < from.height;
    return wasCutShort && isTopInView ? this.#before.scroll : undefined;
  }

  /** An app that keeps its place when rows load above may put the scroll right a frame later. */
  #watchForLateScroll(scrollTop: number, frames: number): void {
    const request = requestAnimationFrame(() => {
      const scrolledBy = this.#scroller.scrollTop - scrollTop;
      const isUndone = (y: number): boolean => Math.abs(y) > 1 && Math.abs(y + scrolledBy) <= 1;
      const undone = [...this.#glides].filter(([, y]) => isUndone(y)).map(([glide]) => glide);
      if (undone.length) for (const each of [...this.#resizes, ...undone]) each.cancel();
      else if (frames > 1) this.#watchForLateScroll(scrollTop, frames - 1);
    });
    this.#holds.push(() => cancelAnimationFrame(request));
  }
}
