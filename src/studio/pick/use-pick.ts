import { ref, shallowRef, watch, watchEffect, type Ref } from 'vue';
import { listenOn, page, readElements } from '../app/connection.ts';
import { listPickable, meantBy } from './what-was-clicked.ts';

/** All that a click is made of, since an app may act on any of them. */
const PRESS_EVENTS = [
  'pointerdown',
  'pointerup',
  'mousedown',
  'mouseup',
  'touchstart',
  'touchend',
  'click',
  'dblclick',
  'auxclick',
  'contextmenu',
  'dragstart',
] as const;
const OTHER_EVENTS = [
  'pointerover',
  'pointerout',
  'focusin',
  'keydown',
  'keyup',
  'keypress',
] as const;

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };
/** They move the focus or the view, and press nothing. */
const MOVING_KEYS = /^(Tab|Page(Up|Down)|Home|End|F\d+)$/;
/** A frame inside the app would take its clicks itself. */
const PICKING_STYLES =
  '* { cursor: crosshair !important } iframe { pointer-events: none !important }';

export const isPicking = ref(false);

/** While `isPicking`, a click or a key press goes to `onPick` and never to the app. */
export function usePick(onPick: (el: Element) => void): Readonly<Ref<Element | undefined>> {
  /** What a click, or Enter, would pick. */
  const pointed = shallowRef<Element>();

  function step(by: number): void {
    const all = listPickable();
    const from = pointed.value;
    const isAhead = (el: Element): boolean =>
      !from ||
      !!(
        from.compareDocumentPosition(el) &
        (by > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING)
      );
    const next = by > 0 ? (all.find(isAhead) ?? all[0]) : (all.findLast(isAhead) ?? all.at(-1));
    next?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    pointed.value = next;
  }

  function onKey(event: KeyboardEvent): void {
    const { key, type, ctrlKey, metaKey, altKey } = event;
    if (!ctrlKey && !metaKey && !altKey && !MOVING_KEYS.test(key)) event.preventDefault();
    if (type !== 'keydown') return;
    if (STEPS[key]) step(STEPS[key]);
    else if ((key === 'Enter' || key === ' ') && pointed.value) onPick(pointed.value);
  }

  function onEvent(event: Event): void {
    // What the app's own script dispatches is no one's click.
    if (!isPicking.value || !event.isTrusted) return;
    const { type } = event;
    const target = event.composedPath()[0] as Element;
    // By its type, since the app's elements are of another window's classes.
    const isElement = target.nodeType === Node.ELEMENT_NODE;
    if (type === 'pointerout') pointed.value = undefined;
    else if (type === 'pointerover' || type === 'focusin') {
      if (isElement) pointed.value = meantBy(target);
    } else {
      event.stopImmediatePropagation();
      if (type.startsWith('key')) return onKey(event as KeyboardEvent);
      // Cancelled, these would keep a touch from scrolling, and the mouse's events from being seen.
      if (!/^(touch|pointer)/.test(type)) event.preventDefault();
      // A disabled control gets no click.
      if (type === 'pointerup' && (event as PointerEvent).button === 0 && isElement) {
        readElements();
        onPick(meantBy(target));
      }
    }
  }

  const types = [...PRESS_EVENTS, ...OTHER_EVENTS];
  watch(page, (next, _, onCleanup) => next && onCleanup(listenOn(next, types, onEvent)), {
    flush: 'sync',
  });
  watch([isPicking, page], () => (pointed.value = undefined));
  watchEffect((onCleanup) => {
    if (!isPicking.value || !page.value) return;
    const { document, window } = page.value;
    const sheet = new window.CSSStyleSheet();
    sheet.replaceSync(PICKING_STYLES);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    onCleanup(() => {
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
    });
  });

  return pointed;
}
