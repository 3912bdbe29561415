import { callSafely } from './core/call-safely.ts';
import { endTimeOf } from './core/playback/end-state.ts';
import { listAnimations } from './core/playback/tracks.ts';
import { inDocumentOrder } from './core/select.ts';
import { canObserve } from './core/view/can-observe.ts';
import { isScrollingUp, trackScrollDirection } from './core/view/scroll-direction.ts';
import { watchView } from './core/view/watch-view.ts';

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

/** The last of a wave waits no more than this many steps. */
const MOST_STEPS = 10;

const running = new Set<WhenVisibleControls>();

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
  const waiting = new Map<HTMLElement, () => void>();
  const shown = new WeakSet<Element>();
  const wave: HTMLElement[] = [];
  if (!(threshold >= 0 && threshold <= 1)) {
    console.warn(`[animate] Can't use ${threshold} as threshold. Give a number from 0 to 1.`);
    threshold = 0;
  }
  // Throws now, before anything is watched, if the selector is not valid.
  document.querySelector(staggerContainerSelector);

  function forget(el: HTMLElement): void {
    waiting.get(el)?.();
    waiting.delete(el);
  }

  function show(el: HTMLElement, delay: number, isInstant?: boolean): void {
    const { style } = el;
    const authored = style.transitionDelay;
    if (delay > 0) style.transitionDelay = `${delay}ms`;
    el.classList.add(...classes);
    shown.add(el);
    // A transition keeps the delay that it started with, so a later hover need not suffer it.
    for (const animation of listAnimations(el)) {
      if (isInstant && endTimeOf(animation) !== Infinity) animation.finish();
    }
    if (delay > 0) style.transitionDelay = authored;
  }

  function showWave(): void {
    const turns = new Map<Element | null, number>();
    for (const el of wave.splice(0).sort(inDocumentOrder)) {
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

  function enter(el: HTMLElement): void {
    forget(el);
    if (wave.push(el) === 1) queueMicrotask(showWave);
  }

  function showAll(): void {
    for (const el of waiting.keys()) {
      forget(el);
      show(el, 0, true);
    }
  }

  function onFocus({ target }: Event): void {
    for (const el of waiting.keys()) {
      if (!el.contains(target as Node)) continue;
      forget(el);
      show(el, 0, true);
      callSafely(onVisible, el);
    }
  }

  function refresh(): void {
    if (!running.has(controls)) return;
    for (const el of waiting.keys()) if (!el.isConnected) forget(el);
    for (const el of document.querySelectorAll<HTMLElement>(targetSelector)) {
      const isShown = shown.has(el) && classes.every((name) => el.classList.contains(name));
      if (isShown || waiting.has(el) || wave.includes(el)) continue;
      if (!canObserve()) enter(el);
      else {
        waiting.set(
          el,
          watchView(el, (sight) => sight === 'reached' && enter(el), { threshold }),
        );
      }
    }
  }

  const additions = new MutationObserver(refresh);
  const stopTracking = animateOnScrollDownOnly ? trackScrollDirection() : undefined;
  const controls: WhenVisibleControls = {
    refresh,
    destroy() {
      if (!running.delete(controls)) return;
      additions.disconnect();
      stopTracking?.();
      removeEventListener('focusin', onFocus);
      removeEventListener('beforeprint', showAll);
      showAll();
    },
  };

  running.add(controls);
  refresh();
  addEventListener('focusin', onFocus);
  addEventListener('beforeprint', showAll);
  if (observeMutations) additions.observe(document, { childList: true, subtree: true });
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
