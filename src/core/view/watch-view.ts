import { ancestorsOf, parentOf } from '../utils/ancestors.ts';
import { listen, stopAll } from '../utils/listen.ts';
import { isBoxless, showsPixel } from './entry.ts';
import { measureView, type Area } from './measure-view.ts';
import { observe } from './observe.ts';

export interface ViewRule extends Area {
  /** The share that must be in view, from 0 to 1. */
  threshold?: number;
}

/**
 * Where an element stands. `edge` and `partial` are in view and short of the threshold; `partial` is
 * too much to count as leaving. What is `boxless` can never come into view.
 */
export type Visibility = 'out' | 'edge' | 'partial' | 'reached' | 'boxless';

export interface ViewWatcher {
  /** Tells where the element stands. It reads layout, and writes nothing. */
  measure(): Visibility;
  stop(): void;
}

/** How many frames a container may stay at scale 0 before its content counts as in view. */
const COLLAPSED_FRAMES = 20;

/** The callbacks of the watchers that are now measuring boxes, and not relying on the observer. */
export const measuring = new Set<() => void>();

/**
 * Chromium checks targets over twice as fast under a root that is named. In a frame, only the
 * implicit root also knows whether the frame is in view.
 */
function viewportRoot({ ownerDocument }: Element): Document | null {
  return ownerDocument.defaultView === top ? ownerDocument : null;
}

/** Calls back on whatever moves an element and wakes no observer. Returns the stop functions. */
function followLayout(target: Element, onChange: () => void): (() => void)[] {
  const boxes = [target, ...ancestorsOf(target)];
  // In a later frame: starting effects from within the callback could resize an ancestor again.
  const resizes = new ResizeObserver(() => requestAnimationFrame(onChange));
  for (const box of boxes) resizes.observe(box);
  measuring.add(onChange);
  return [
    () => resizes.disconnect(),
    () => measuring.delete(onChange),
    listen(window, 'resize', onChange),
    ...boxes.map((box) => listen(box.getRootNode(), 'scroll', onChange)),
  ];
}

/**
 * Calls `onChange` soon, and then whenever an element may stand elsewhere; it may be called once
 * more after `stop`. With no rule, a pixel in view is `reached`.
 */
export function watchView(target: Element, onChange: () => void, rule?: ViewRule): ViewWatcher {
  // `rootMargin` only ever grows the area. An offset that shrinks it is measured instead, since an
  // element at the end of a page could never reach a shrunken root.
  const margin = Math.max(0, ...Object.values(rule?.offset ?? {}).map((side) => -side));
  const root = margin ? (rule?.root ?? document) : viewportRoot(target);
  let entry: IntersectionObserverEntry | undefined;
  let collapsedFrames = 0;
  let layoutStops: (() => void)[] = [];
  let frame = 0;
  /** The way to scroll on each axis when last measured, to notice a jump over the best position. */
  let lastWays: number[] = [];

  const observeAnew = (): (() => void) => observe(target, onEntry, root, margin);

  function onEntry(latest: IntersectionObserverEntry): void {
    // In a dialog that opens from scale 0, everything is on one point, and so in view.
    const isCollapsed =
      latest.isIntersecting &&
      !latest.boundingClientRect.width &&
      !parentOf(target)?.getBoundingClientRect().width;
    if (isCollapsed && collapsedFrames++ < COLLAPSED_FRAMES) return void observeAnew();
    entry = latest;
    onChange();
  }

  function stopMeasuring(): void {
    stopAll(layoutStops);
    if (frame) cancelAnimationFrame(frame);
    lastWays = [];
  }

  function measureGeometry(hasPixel: boolean): Visibility {
    if (!layoutStops.length) layoutStops = followLayout(target, onChange);
    const axes = measureView(target, rule ?? {});
    const [x, y] = axes;
    const threshold = rule?.threshold ?? 0;
    const share = x.share * y.share;
    const isAtBest = axes.every(({ way }, index) => !way || way === -lastWays[index]!);
    lastWays = axes.map(({ way }) => way);

    if (!hasPixel && !measureView(target, {}).every((axis) => axis.hasPixel)) return 'out';
    if (isAtBest || (share > 0 && share >= threshold)) return 'reached';
    // No event tells that a transform has moved the page.
    cancelAnimationFrame(frame);
    if (x.isTransformed || y.isTransformed) frame = requestAnimationFrame(onChange);
    const presence = Math.max(x.share, x.filled) * Math.max(y.share, y.filled);
    return share > 0 && presence >= Math.min(threshold, 0.5) ? 'partial' : 'edge';
  }

  function measure(): Visibility {
    if (entry?.isIntersecting) {
      const hasPixel = showsPixel(entry);
      if (hasPixel && !rule && target.isConnected) return 'reached';
      if (target.getClientRects().length) return measureGeometry(hasPixel);
      // It has been hidden, or cached by KeepAlive, since the observer last reported.
      entry = undefined;
      observeAnew();
    }
    stopMeasuring();
    return entry && isBoxless(entry) ? 'boxless' : 'out';
  }

  const unobserve = observeAnew();
  return {
    measure,
    stop() {
      unobserve();
      stopMeasuring();
    },
  };
}
