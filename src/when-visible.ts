import { endTimeOf, listAnimations } from './core/utils/animations.ts';
import { callSafely } from './core/utils/call-safely.ts';
import { listen, stopAll } from './core/utils/listen.ts';
import { inDocumentOrder } from './core/utils/select.ts';
import { canObserve } from './core/view/can-observe.ts';
import { isScrollingUp, noteScroll } from './core/view/scroll-direction.ts';
import { watchView, type ViewWatcher } from './core/view/watch-view.ts';

/** The options of `animateWhenVisible`. */
export interface WhenVisibleOptions {
  /**
   * The share of an element that must be in view, or as much as can be.
   * @default 0.1
   */
  threshold?: number;
  /**
   * The step between staggered elements, in ms.
   * @default 100
   */
  staggerDelay?: number;
  /**
   * The step for elements with the slow class, in ms.
   * @default 250
   */
  staggerDelaySlow?: number;
  /**
   * The class that an element gets when it comes into view.
   * @default 'awv-visible'
   */
  animationClass?: string;
  /**
   * The class of elements to stagger.
   * @default 'awv-stagger'
   */
  staggerClass?: string;
  /**
   * The class of elements to stagger slowly.
   * @default 'awv-stagger-slow'
   */
  staggerSlowClass?: string;
  /**
   * Selects the elements to watch.
   * @default '.awv-animate'
   */
  targetSelector?: string;
  /**
   * Selects the containers within which elements are staggered.
   * @default '.awv-stagger-container'
   */
  staggerContainerSelector?: string;
  /**
   * Called with each element as it gets the class.
   * @default null
   */
  onVisible?: ((el: HTMLElement) => void) | null;
  /**
   * Also watches elements that are added later.
   * @default false
   */
  observeMutations?: boolean;
  /**
   * Shows an element that is reached by scrolling up without motion.
   * @default false
   */
  animateOnScrollDownOnly?: boolean;
}

/** Controls what one call of `animateWhenVisible` started. */
export interface WhenVisibleControls {
  /** Stops watching, and gives the class to all that still waits for it. */
  destroy(): void;
  /** Starts watching the elements that have been added since. */
  refresh(): void;
}

/** The last of those that enter together waits no more than this many steps. */
const MOST_STEPS = 10;

const WAITING_ATTRIBUTE = 'data-animate-watched';

const running = new Set<WhenVisibleControls>();
const watched = new WeakSet<Element>();

/** Adds a class to elements as they come into view. How that looks is up to your CSS. */
export default function animateWhenVisible({
  threshold = 0.1,
  staggerDelay = 100,
  staggerDelaySlow = 250,
  animationClass = 'awv-visible',
  staggerClass = 'awv-stagger',
  staggerSlowClass = 'awv-stagger-slow',
  targetSelector = '.awv-animate',
  staggerContainerSelector = '.awv-stagger-container',
  onVisible,
  observeMutations,
  animateOnScrollDownOnly,
}: WhenVisibleOptions = {}): WhenVisibleControls {
  if (typeof document === 'undefined') return { destroy() {}, refresh() {} };
  const classes = animationClass.match(/\S+/g) ?? [];
  const waiting = new Map<HTMLElement, ViewWatcher>();
  const shown = new WeakSet<Element>();
  const entering: HTMLElement[] = [];
  if (!(threshold >= 0 && threshold <= 1)) {
    console.warn(`[animate] Can't use ${threshold} as threshold. Give a number from 0 to 1.`);
    threshold = 0;
  }
  // Throws now, before anything is watched, if the selector is not valid.
  document.querySelector(staggerContainerSelector);

  function show(el: HTMLElement, delay: number, isInstant?: boolean): void {
    const { style } = el;
    const authored = style.transitionDelay;
    if (delay > 0) style.transitionDelay = `${delay}ms`;
    el.removeAttribute(WAITING_ATTRIBUTE);
    el.classList.add(...classes);
    shown.add(el);
    // A transition keeps the delay that it started with, so a later hover need not suffer it.
    for (const animation of listAnimations(el)) {
      if (isInstant && endTimeOf(animation) !== Infinity) animation.finish();
    }
    if (delay > 0) style.transitionDelay = authored;
  }

  function showEntering(): void {
    const turns = new Map<Element | null, number>();
    for (const el of entering.splice(0).sort(inDocumentOrder)) {
      const isSlow = el.classList.contains(staggerSlowClass);
      let delay = 0;
      if (isSlow || el.classList.contains(staggerClass)) {
        const container = el.closest(staggerContainerSelector);
        const turn = turns.get(container) ?? 0;
        turns.set(container, turn + 1);
        delay = Math.min(turn, MOST_STEPS) * (isSlow ? staggerDelaySlow : staggerDelay);
      }
      show(el, delay, animateOnScrollDownOnly && isScrollingUp(el));
      callSafely(onVisible, el);
    }
  }

  /** Stops watching an element, and tells whether it was watched. */
  function forget(el: HTMLElement): boolean {
    waiting.get(el)?.stop();
    return waiting.delete(el);
  }

  function enter(el: HTMLElement): void {
    forget(el);
    if (entering.push(el) === 1) queueMicrotask(showEntering);
  }

  function watch(el: HTMLElement): void {
    const onChange = (): void => {
      if (/reached|boxless/.test(`${waiting.get(el)?.measure()}`)) enter(el);
    };
    el.setAttribute(WAITING_ATTRIBUTE, '');
    watched.add(el);
    waiting.set(el, watchView(el, onChange, { threshold }));
    if (animateOnScrollDownOnly) isScrollingUp(el);
  }

  function showAll(): void {
    for (const el of waiting.keys()) if (forget(el)) show(el, 0, true);
  }

  function onFocus(event: Event): void {
    for (const el of event.composedPath() as HTMLElement[]) {
      if (!forget(el)) continue;
      show(el, 0, true);
      callSafely(onVisible, el);
    }
  }

  /** A copy of what was waiting has the attribute too, and nobody would ever give it the class. */
  function showCopies(): void {
    for (const el of document.querySelectorAll<HTMLElement>(`[${WAITING_ATTRIBUTE}]`)) {
      if (!watched.has(el) && el.matches(targetSelector)) show(el, 0, true);
    }
  }

  function refresh(): void {
    if (!running.has(controls)) return;
    showCopies();
    for (const el of waiting.keys()) if (!el.isConnected) forget(el);
    for (const el of document.querySelectorAll<HTMLElement>(targetSelector)) {
      const isShown = shown.has(el) && classes.every((name) => el.classList.contains(name));
      if (isShown || waiting.has(el) || entering.includes(el)) continue;
      if (canObserve()) watch(el);
      else enter(el);
    }
  }

  const additions = new MutationObserver(observeMutations ? refresh : showCopies);
  const stops = [() => additions.disconnect(), showAll];
  const controls: WhenVisibleControls = {
    refresh,
    destroy() {
      running.delete(controls);
      stopAll(stops);
    },
  };

  running.add(controls);
  refresh();
  additions.observe(document, { childList: true, subtree: true });
  stops.push(
    listen(window, 'focusin', onFocus),
    listen(window, 'beforeprint', showAll),
    listen(window, 'scroll', ({ target }) => animateOnScrollDownOnly && noteScroll(target!)),
  );
  return controls;
}

/** Calls `destroy` on everything that `animateWhenVisible` has started. */
export function destroy(): void {
  for (const controls of running) controls.destroy();
}

/** Calls `refresh` on everything that `animateWhenVisible` has started. */
export function refresh(): void {
  for (const controls of running) controls.refresh();
}
