// An old page may fade before the new one exists. What the user did tells which element to keep in sight.

import { ancestorsOf } from '../utils/ancestors.ts';
import { listen, stopAll } from '../utils/listen.ts';
import type { Mark } from './marks.ts';

/** A press explains what happens within this many ms, which allows for a page that loads. */
const PRESS_LASTS = 3000;

/** What lies in one of these leads round the app, and belongs to no card outside it. */
const NAVIGATION = 'nav, aside, [role=navigation], [role=tablist], [role=toolbar]';

interface Hints {
  press?: { target: Element; time: number };
  /** The latest route, until the next press. */
  route?: { path: string; params: string[] };
  /** Whether the browser has animated the latest move through the history, as after a swipe. */
  isSwipe?: boolean;
}

let hints: Hints = {};
let scrolls = 0;
const stops: (() => void)[] = [];

/** Marks that are rendered but not on the page yet, as in a `<Suspense>` that waits. */
export const expected = /* @__PURE__ */ new Set<Mark>();

function notePress(event: Event): void {
  hints = { press: { target: event.composedPath()[0] as Element, time: performance.now() } };
}

export function startHints(): void {
  if (stops.length) return;
  stops.push(
    ...['pointerdown', 'click', 'keydown'].map((type) => listen(window, type, notePress)),
    listen(window, 'scroll', () => scrolls++),
    listen(window, 'popstate', (event) => {
      hints = { isSwipe: (event as PopStateEvent).hasUAVisualTransition };
    }),
  );
}

export function stopHints(): void {
  stopAll(stops);
  hints = {};
}

export function noteNavigation(path: string, params: string[]): void {
  // A swipe explains one navigation only.
  if (hints.route) hints.isSwipe = false;
  hints.route = { path, params };
}

export const hasNavigated = (): boolean => !!hints.route;

/** This changes whenever anything is scrolled. */
export const countScrolls = (): number => scrolls;

export const isSwipe = (): boolean => !!hints.isSwipe;

function pressTarget(): Element | undefined {
  const { press } = hints;
  return press && performance.now() - press.time < PRESS_LASTS ? press.target : undefined;
}

export const wasAnyPressed = (): boolean => !!pressTarget();

/** The marks that were pressed, or that are in one card with what was. */
export function pressedAmong(marks: Mark[]): Mark[] {
  const target = pressTarget();
  if (!target) return [];
  const around = marks.filter(({ el }) => el.contains(target));
  if (around.length) return around;
  for (const parent of [target, ...ancestorsOf(target)]) {
    const inside = marks.filter(({ el }) => parent.contains(el));
    // Marks that are alike belong to a grid, and not to one card.
    const kinds = new Set(inside.map(({ el }) => `${el.localName} ${el.classList[0]}`));
    if (inside.length) return kinds.size === inside.length ? inside : [];
    if (parent.matches?.(NAVIGATION)) break;
  }
  return [];
}

/** Whether an id such as `photo-7` goes with a route such as `/photos/7`. */
function isNamedByRoute({ id }: Mark): boolean {
  const delimit = (text: string): string => `-${text.replace(/[^\p{L}\p{N}]+/gu, '-')}-`;
  return !!hints.route?.params.some((word) => delimit(id!).includes(delimit(word)));
}

/** Whether it flew here from one route, and the app now goes to another. */
const isLeftBehind = ({ cameFromPath }: Mark): boolean =>
  !!cameFromPath && !!hints.route && hints.route.path !== cameFromPath;

/** Of the marks that have left with a page, those whose partners are likely to come. */
export function likelyAmong(marks: Mark[]): Mark[] {
  const expectedIds = new Set([...expected].map(({ id }) => id));
  const pressed = pressedAmong(marks);
  // A link beside all of a page's marks may lead anywhere.
  const isVague = (mark: Mark): boolean =>
    pressed.length === marks.length && !mark.el.contains(pressTarget()!);
  const guesses = [
    marks.filter(({ id }) => expectedIds.has(id)),
    pressed.filter((mark) => !(isVague(mark) && isLeftBehind(mark))),
    marks.filter(isNamedByRoute),
    marks.filter((mark) => mark.cameFrom && !isLeftBehind(mark)),
  ];
  return guesses.find((guess) => guess.length) ?? [];
}
