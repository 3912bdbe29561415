import { computed, ref, shallowRef, watch, type Ref } from 'vue';
import type { AnimatedElement } from '../../core/inspect.ts';
import { animated, listenOn, page, readElements } from './connection.ts';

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
] as const;

export interface Picker {
  isOn: Ref<boolean>;
  hovered: Readonly<Ref<AnimatedElement | undefined>>;
}

/** While it is on, a click on an animated element goes to `onPick` and not to the app. */
export function usePick(onPick: (element: AnimatedElement) => void): Picker {
  const isOn = ref(false);
  const hovered = shallowRef<AnimatedElement>();
  const byElement = computed(
    () => new Map<EventTarget, AnimatedElement>(animated.value.map((each) => [each.el, each])),
  );

  function innermostOf(event: Event): AnimatedElement | undefined {
    return event
      .composedPath()
      .map((target) => byElement.value.get(target))
      .find(Boolean);
  }

  function onEvent(event: Event): void {
    if (!isOn.value) return;
    if (event.type === 'pointerdown') readElements();
    const element = innermostOf(event);
    if (event.type === 'pointerover') hovered.value = element;
    else if (event.type === 'pointerout') hovered.value = undefined;
    else if (element) {
      event.stopImmediatePropagation();
      // A touch that is cancelled neither scrolls nor ends in a click.
      if (!event.type.startsWith('touch')) event.preventDefault();
      if (event.type === 'click') onPick(element);
    }
  }

  const types = [...PRESS_EVENTS, 'pointerover', 'pointerout'] as const;
  watch(page, (next, _, onCleanup) => next && onCleanup(listenOn(next, types, onEvent)), {
    flush: 'sync',
  });
  watch([isOn, page], () => (hovered.value = undefined));

  return { isOn, hovered };
}
