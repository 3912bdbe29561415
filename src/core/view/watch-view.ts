import { batch } from '../batch.ts';
import { hurry, pace } from '../pace.ts';
import { measureView, type Area } from './measure-view.ts';
import { observe, type Observation } from './observe.ts';

export interface ViewRule extends Area {
  /** The share that must be in view, from 0 to 1. */
  threshold?: number;
}

/** Where an element stands. `between` is in view, short of the threshold, but too much to leave. */
export type Sight = 'out' | 'edge' | 'between' | 'reached';

interface Watch extends Observation {
  rule?: ViewRule;
  notify: (sight: Sight) => void;
  /** What `measureView` last said of each axis, to notice a jump over the best position. */
  better?: number[];
  unobserve?: () => void;
}

/** Watches with news that is not yet delivered. */
const due = new Set<Watch>();
/** Watches with a rule that are in view: observers can't judge these, so geometry does. */
const measured = new Set<Watch>();
let watching = 0;
let resizes: ResizeObserver | undefined;

function judge(watch: Watch): Sight {
  // It may have been hidden, or cached by KeepAlive, since the observer last spoke.
  if (
    watch.inView &&
    !(watch.rule ? watch.target.getClientRects().length : watch.target.isConnected)
  ) {
    watch.inView = false;
    observeClosely(watch);
  }
  const { rule, inView, better: before } = watch;
  if (!rule) return inView ? 'reached' : 'out';
  follow(watch, !!inView);
  if (!inView) return 'out';

  const axes = measureView(watch.target, rule);
  const [x, y] = axes;
  const threshold = rule.threshold ?? 0;
  const share = x.share * y.share;
  watch.better = axes.map((axis) => axis.better);
  const isBest = axes.every(
    (axis, index) => axis.better * (before?.[index] ?? axis.better) < 0 || !axis.better,
  );
  if (isBest || (share > 0 && share >= threshold)) return 'reached';
  const presence = Math.max(x.share, x.filled) * Math.max(y.share, y.filled);
  return share > 0 && presence >= Math.min(threshold, 0.5) ? 'between' : 'edge';
}

function deliver(): void {
  const sights = [...due].map((watch) => [watch, judge(watch)] as const);
  batch(() => {
    // A watch may be stopped by the one before it.
    for (const [watch, sight] of sights) if (due.delete(watch)) watch.notify(sight);
  });
}

/** Judges again all that is in view, after a change that no observer reports. */
export function remeasure(): void {
  if (!measured.size) return;
  for (const watch of measured) due.add(watch);
  pace(deliver);
}

/** Follows scrolling and resizing, for just as long as something needs measuring. */
function follow(watch: Watch, isNeeded: boolean): void {
  if (isNeeded === measured.has(watch)) return;
  if (isNeeded) {
    measured.add(watch);
    // In a later frame: starting effects from within the callback could resize an ancestor again.
    resizes ??= new ResizeObserver(() => requestAnimationFrame(remeasure));
    for (let el: Element | null = watch.target; el; el = el.parentElement) resizes.observe(el);
  } else {
    measured.delete(watch);
    watch.better = undefined;
    if (!measured.size) resizes?.disconnect();
  }
  for (const type of ['scroll', 'resize']) {
    window[measured.size ? 'addEventListener' : 'removeEventListener'](type, remeasure, true);
  }
}

/** An element first seen this many px deep in view was brought by a fast scroll, or a jump. */
const FAST = 16;

function onReport(changed: Set<Watch>, depth: number): void {
  for (const watch of changed) due.add(watch);
  pace(deliver);
  if (depth > FAST && watching) hurry();
}

/** Steps of 5% wake a rule when layout, rather than scrolling, moves its element. */
const STEPS = Array.from({ length: 21 }, (_, step) => step / 20);

/** Offsets are measured, since `rootMargin` can't tell that a page ends. It only grows the area. */
function marginOf(rule?: ViewRule): number {
  return rule?.offset ? Math.max(0, ...Object.values(rule.offset).map((side) => -side)) : 0;
}

function observeClosely(watch: Watch): void {
  const { rule } = watch;
  const margin = marginOf(rule);
  const root = margin ? (rule?.root ?? document) : null;
  watch.unobserve?.();
  watch.unobserve = rule
    ? observe(watch, `${margin}`, { root, rootMargin: `${margin}px`, threshold: STEPS }, onReport)
    : observe(watch, 'plain', {}, onReport);
}

/** Each target costs the browser time in every frame. Past this many, the rest start out coarse. */
const CROWD = 200;

export function isCrowded(): boolean {
  return watching > CROWD;
}

function observeCoarsely(watch: Watch): void {
  // Between checks Chromium skips the whole observer, but only one that names its root. Other
  // browsers ignore `delay`.
  const init = { root: watch.target.ownerDocument, rootMargin: '100%', delay: 100 };
  watch.unobserve = observe(watch, 'coarse', init, onCoarseReport);
}

function onCoarseReport(changed: Set<Watch>): void {
  for (const watch of changed) {
    if (!watch.inView) continue;
    // It is near. Whether it is in view is for the close observer to say.
    changed.delete(watch);
    watch.inView = false;
    observeClosely(watch);
  }
  onReport(changed, 0);
}

/**
 * Tells where an element stands: soon, and then whenever that may have changed. With no rule, any
 * part in view is `reached`. Returns the function that stops it.
 */
export function watchView(
  target: Element,
  notify: (sight: Sight) => void,
  rule?: ViewRule,
): () => void {
  const watch: Watch = { target, rule, notify };
  watching++;
  if (isCrowded() && !marginOf(rule)) observeCoarsely(watch);
  else observeClosely(watch);

  return () => {
    if (!watch.unobserve) return;
    watch.unobserve();
    watch.unobserve = undefined;
    due.delete(watch);
    follow(watch, false);
    watching--;
  };
}
