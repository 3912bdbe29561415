import { nextTick } from 'vue';
import { CLOSING } from '../dom-names.ts';
import { DRAWER } from '../selectors.ts';
import { interceptEvents, rootOf, type Instance } from './component.ts';
import { fadeTimings, isFading } from './fade.ts';
import { measure } from './measure.ts';

/** How long Quasar's layout takes up a change as a transition. */
const LAYOUT_TIMER = 155;

let timer: ReturnType<typeof setTimeout>;

/** It jumps to its place and fades in, or stays in its place until it has faded out. */
function fade(drawer: Element, isClosing: boolean): void {
  const { time, easing } = measure(drawer, '', `transition:${fadeTimings()[isClosing ? 1 : 0]}`);
  const { transform } = getComputedStyle(drawer);
  const held = isClosing && {
    transform: [transform, transform],
    visibility: ['visible', 'visible'],
  };
  drawer.animate({ opacity: isClosing ? [1, 0] : [0, 1], ...held }, { duration: time, easing });
}

/** Tells the stylesheet which way the layout is about to go. */
export function adaptDrawer(instance: Instance): void {
  interceptEvents(instance, (event, pass) => {
    pass();
    if (event !== 'beforeShow' && event !== 'beforeHide') return;
    const drawer = isFading() && rootOf(instance).querySelector?.(DRAWER);
    if (drawer) fade(drawer, event === 'beforeHide');
    const { body } = document;
    body.toggleAttribute(CLOSING, event === 'beforeHide');
    clearTimeout(timer);
    timer = setTimeout(() => body.removeAttribute(CLOSING), LAYOUT_TIMER);
    // On a busy page, Quasar's timer may run out before the next frame starts the transitions.
    queueMicrotask(() => void nextTick(() => body.getAnimations({ subtree: true })));
  });
}
