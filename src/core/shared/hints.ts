// An old page may fade before the new one exists. What the user did tells which element to keep in sight.

import { ancestorsOf } from '../utils/ancestors.ts';
import { listen, stopAll } from '../utils/listen.ts';
import type { Mark } from './marks.ts';

/** A press explains what happens within this many ms, which allows for a page that loads. */
const PRESS_LASTS = 3000;

interface Hints {
  press?: { target: Element; time: number };
  /** The params and the path's parts of the latest route, until the next press. */
  routeWords?: string[];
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

export function noteNavigation(words: string[]): void {
  // A swipe explains one navigation only.
  if (hints.routeWords) hints.isSwipe = false;
  hints.routeWords = words;
}

export const hasNavigated = (): boolean => !!hints.routeWords;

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
  }
  return [];
}

/** Whether an id such as `photo-7` goes with a route such as `/photos/7`. */
function isNamedByRoute({ id }: Mark): boolean {
  const delimit = (text: string): string => `-${text.replace(/[^\p{L}\p{N}]+/gu, '-')}-`;
  return !!hints.routeWords?.some((word) => delimit(id!).includes(delimit(word)));
}

/** Of the marks that have left with a page, those whose partners are likely to come. */
export function likelyAmong(marks: Mark[]): Mark[] {
  const expectedIds = new Set([...expected].map(({ id }) => id));
  const guesses = [
    marks.filter(({ id }) => expectedIds.has(id)),
    pressedAmong(marks),
    marks.filter(isNamedByRoute),
    marks.filter(({ cameFrom }) => cameFrom),
  ];
  return guesses.find((guess) => guess.length) ?? [];
}
