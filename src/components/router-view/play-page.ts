// Plays a preset's transition on a page, by the classes of `css/transitions`. Vue's own way of
// adding them would displace the arriving page before the router has scrolled to a place in it.

import { applyOverrides } from '../../core/effects/overrides.ts';
import { canAnimate } from '../../core/page/motion-mode.ts';
import { pageExits } from '../../core/page/page-exits.ts';
import { holdLocks, locksFor } from '../../core/playback/lock-overflow.ts';
import { announcePlay } from '../../core/playing.ts';
import { read } from '../../core/scheduler.ts';
import { endTimeOf, isTransition, listAnimations } from '../../core/utils/animations.ts';
import { listen, stopAll } from '../../core/utils/listen.ts';
import { quote, warn } from '../../core/utils/warn.ts';
import { containingStyles, keepFixedInPlace } from './fixed-descendants.ts';

export interface PageMotion {
  preset: string;
  isBack: boolean;
}

/** For each page that is arriving, what takes its entrance off. */
const entrances = /* @__PURE__ */ new Map<Element, () => void>();
/** The pages that are there, but have not been shown yet. */
const unseen = /* @__PURE__ */ new WeakSet<Element>();

/** A hidden tab draws no frames, and a view transition is the browser's own change of page. */
export const canPlay = (): boolean =>
  canAnimate() &&
  !document.hidden &&
  !(document as { activeViewTransition?: unknown }).activeViewTransition;

const hide = (page: Element): (() => void) =>
  applyOverrides(page, { classes: [], styles: { opacity: '0' } });

function addClass(page: Element, { preset, isBack }: PageMotion, phase: string): () => void {
  const classes = [`motion-${preset}-${phase}`.replace(/\s/g, '_')];
  if (isBack) classes.push('motion-back');
  // Firefox would scroll along with a page that it has anchored the scroll to.
  return applyOverrides(page, { classes, styles: { 'overflow-anchor': 'none' } });
}

/** Sets where a transition starts from, in no time, whatever transition the page has of its own. */
function jumpTo(page: Element, motion: PageMotion, phase: string): void {
  const removeClass = addClass(page, motion, phase);
  for (const each of listAnimations(page)) if (isTransition(each)) each.finish();
  removeClass();
}

/** Calls `start`, and resolves when all that it set off has ended. */
async function run(
  page: Element,
  stops: (() => void)[],
  { preset }: PageMotion,
  way: 'enter' | 'leave',
  start: () => void,
): Promise<void> {
  const atRest = containingStyles(page);
  const before = listAnimations(page);
  const started = (): Animation[] => listAnimations(page).filter((each) => !before.includes(each));
  read(() => stops.push(holdLocks(locksFor(page, ''))));
  start();

  for (const standIn of keepFixedInPlace(page, { started, atRest, way }, stops)) {
    if (process.env.NODE_ENV !== 'production')
      announcePlay(standIn, { player: 'page', way, preset });
    stops.push(() => standIn.cancel());
  }
  const finite = started().filter((each) => endTimeOf(each) < Infinity);
  await Promise.allSettled(finite.map(({ finished }) => finished));
  // Lays out the last frame, or Firefox would anchor the scroll to the one before, and follow it.
  page.getBoundingClientRect();
}

function warnIfMissing(page: Element, { preset }: PageMotion): void {
  if (getComputedStyle(page).getPropertyValue('--motion-preset-time')) return;
  warn(
    `<AnimateRouterView> found no transition for the preset ${quote(preset)}. Import ` +
      "'quasar-app-extension-animate/css/transitions', and put a preset of your own in a token file.",
  );
}

/** Resolves to whether the entrance ran to its end. */
function enterRoot(page: Element, motion: PageMotion): Promise<boolean> {
  entrances.get(page)?.();
  return new Promise((resolve) => {
    const show = hide(page);
    const frame = requestAnimationFrame(async () => {
      show();
      unseen.delete(page);
      if (page.isConnected) {
        await run(page, stops, motion, 'enter', () => {
          jumpTo(page, motion, 'enter-from');
          stops.push(addClass(page, motion, 'enter-active'));
          if (process.env.NODE_ENV !== 'production') warnIfMissing(page, motion);
        });
      }
      resolve(true);
      stop();
    });
    const stops = [show, () => cancelAnimationFrame(frame)];
    const stop = (): void => {
      if (entrances.get(page) === stop) entrances.delete(page);
      stopAll(stops.reverse());
      resolve(false);
    };
    unseen.add(page);
    entrances.set(page, stop);
  });
}

/** Plays an exit from wherever the entrance has got to. */
async function leaveRoot(page: Element, motion: PageMotion, stops: (() => void)[]): Promise<void> {
  const endEntrance = entrances.get(page);
  if (unseen.delete(page)) {
    endEntrance?.();
    stops.push(hide(page));
    return;
  }
  stops.push(applyOverrides(page, { classes: [], styles: { 'pointer-events': 'none' } }));
  await run(page, stops, motion, 'leave', () => {
    if (endEntrance) endEntrance();
    else jumpTo(page, motion, 'leave-from');
    stops.push(addClass(page, motion, 'leave-active'));
  });
  // Keyframes don't hold their end, and another root may take longer.
  if (stops.length > 0) stops.push(hide(page));
}

/** The first of a page's elements is in its place. Those with another parent are teleported. */
const isInPlace = (element: Element, [first]: Element[]): boolean =>
  element.parentNode === first!.parentNode;

/** Hides a page until the next frame, by when it has been scrolled, and then plays its entrance. */
export function enterPage(elements: Element[], motion: PageMotion, onEnd: () => void): void {
  const roots = elements.filter((each) => isInPlace(each, elements));
  void Promise.all(roots.map((root) => enterRoot(root, motion))).then((haveEnded) => {
    if (haveEnded.every(Boolean)) onEnd();
  });
}

/** Puts the pages that are entering at rest, so that a place in them can be measured. */
export function finishEntrances(): void {
  for (const page of entrances.keys()) {
    if (unseen.has(page)) continue;
    for (const each of listAnimations(page)) if (endTimeOf(each) < Infinity) each.finish();
  }
}

/** Plays a page's exit. It stays hidden until the function that this returns takes the exit off. */
export function leavePage(elements: Element[], motion: PageMotion, onEnd: () => void): () => void {
  // An exit may never end in a tab that has been hidden.
  const stops = [listen(document, 'visibilitychange', () => document.hidden && onEnd())];
  if (pageExits.onStart) stops.push(pageExits.onStart(elements));
  const exits = elements.map((element) => {
    if (isInPlace(element, elements)) return leaveRoot(element, motion, stops);
    // A dialog's button must not be pressed again while its page leaves.
    if (element.hasAttribute('inert')) return;
    element.setAttribute('inert', '');
    stops.push(() => element.removeAttribute('inert'));
  });
  void Promise.all(exits).then(() => stops.length > 0 && onEnd());
  return () => stopAll(stops.reverse());
}
