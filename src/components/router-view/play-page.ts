// Plays a preset's transition on a page, by the classes of `css/transitions`. Vue's own way of
// adding them would displace the arriving page before the router has scrolled to a place in it.

import { applyOverrides } from '../../core/effects/overrides.ts';
import { holdLocks, locksFor } from '../../core/playback/lock-overflow.ts';
import { read } from '../../core/scheduler.ts';
import { isTransition, listAnimations } from '../../core/utils/animations.ts';
import { stopAll } from '../../core/utils/listen.ts';
import { quote, warn } from '../../core/utils/warn.ts';

export interface PageChange {
  preset: string;
  isBack: boolean;
}

/** Each of these makes an element the containing block of its fixed descendants. */
const CONTAINING = ['transform', 'translate', 'scale', 'filter'] as const;

/** For each page that is arriving, what takes its entrance off. */
const entrances = /* @__PURE__ */ new WeakMap<Element, () => void>();
/** The pages that are there, but have not been shown yet. */
const unseen = /* @__PURE__ */ new WeakSet<Element>();

function addClass(page: Element, { preset, isBack }: PageChange, phase: string): () => void {
  const classes = [`motion-${preset}-${phase}`.replace(/\s/g, '_')];
  if (isBack) classes.push('motion-back');
  // Firefox would scroll along with a page that it has anchored the scroll to.
  return applyOverrides(page, { classes, styles: { 'overflow-anchor': 'none' } });
}

/** Sets where a transition starts from, in no time, whatever transition the page has of its own. */
function jumpTo(page: Element, change: PageChange, phase: string): void {
  const removeClass = addClass(page, change, phase);
  for (const each of listAnimations(page)) if (isTransition(each)) each.finish();
  removeClass();
}

function containingStyles(page: Element): Record<string, string> {
  const style = getComputedStyle(page);
  return Object.fromEntries(CONTAINING.map((property) => [property, style[property]]));
}

const hasFixedDescendant = (page: Element): boolean =>
  [...page.querySelectorAll('*')].some((el) => getComputedStyle(el).position === 'fixed');

const contains = ({ effect }: Animation): boolean =>
  (effect as KeyframeEffect).getKeyframes().some((frame) => CONTAINING.some((key) => key in frame));

/**
 * Calls `start`, and resolves when all that it set off has ended. A page with a fixed descendant
 * fades to or from `fade` in place of any motion that would carry that descendant off.
 */
async function run(
  page: Element,
  stops: (() => void)[],
  fade: Keyframe,
  start: () => void,
): Promise<void> {
  const atRest = containingStyles(page);
  const before = listAnimations(page);
  const started = (): Animation[] => listAnimations(page).filter((each) => !before.includes(each));
  read(() => stops.push(holdLocks(locksFor(page, ''))));
  start();

  const displacing = started().filter(contains);
  if (displacing[0] && hasFixedDescendant(page)) {
    const timing = { ...displacing[0].effect!.getTiming(), fill: 'backwards' } as const;
    stops.push(applyOverrides(page, { classes: [], styles: atRest, priority: 'important' }));
    started()
      .filter(contains)
      .forEach((each) => each.cancel());
    if (!started()[0]) {
      const fading = page.animate([fade], timing);
      stops.push(() => fading.cancel());
    }
  }
  await Promise.allSettled(started().map(({ finished }) => finished));
  // Lays out the last frame, or Firefox would anchor the scroll to the one before, and follow it.
  page.getBoundingClientRect();
}

function warnIfMissing(page: Element, { preset }: PageChange): void {
  if (getComputedStyle(page).getPropertyValue('--motion-preset-time')) return;
  warn(
    `<AnimateRouterView> found no transition for the preset ${quote(preset)}. Import ` +
      "'quasar-app-extension-animate/css/transitions', and put a preset of your own in a token file.",
  );
}

/** Hides a page until the next frame, by when it has been scrolled, and then plays its entrance. */
export function enterPage(page: Element, change: PageChange): void {
  entrances.get(page)?.();
  const show = applyOverrides(page, { classes: [], styles: { opacity: '0' } });
  const frame = requestAnimationFrame(() => {
    show();
    unseen.delete(page);
    if (!page.isConnected) return stop();
    void run(page, stops, { opacity: 0, offset: 0 }, () => {
      jumpTo(page, change, 'enter-from');
      stops.push(addClass(page, change, 'enter-active'));
      if (process.env.NODE_ENV !== 'production') warnIfMissing(page, change);
    }).then(stop);
  });
  const stops = [show, () => cancelAnimationFrame(frame)];
  const stop = (): void => {
    if (entrances.get(page) === stop) entrances.delete(page);
    stopAll(stops.reverse());
  };
  unseen.add(page);
  entrances.set(page, stop);
}

/** Plays a page's exit, from wherever its entrance has got to. */
export async function leavePage(page: Element, change: PageChange): Promise<void> {
  const stops = [applyOverrides(page, { classes: [], styles: { 'pointer-events': 'none' } })];
  const endEntrance = entrances.get(page);
  // Never at once: `out-in` can't take a leave that ends within its own patch.
  await (unseen.delete(page) ||
    run(page, stops, { opacity: 0 }, () => {
      if (endEntrance) endEntrance();
      else jumpTo(page, change, 'leave-from');
      stops.push(addClass(page, change, 'leave-active'));
    }));
  endEntrance?.();
  // A page that is kept alive comes back as it is left.
  stopAll(stops.reverse());
}
