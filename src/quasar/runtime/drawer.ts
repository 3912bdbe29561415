import { nextTick } from 'vue';
import { CLOSING } from '../marks.ts';
import { interceptEvents, type Instance } from './component.ts';

/** How long Quasar's layout takes up a change as a transition. */
const LAYOUT_TIMER = 155;

let timer: ReturnType<typeof setTimeout>;

/** Tells the stylesheet which way the layout is about to go. */
export function adaptDrawer(instance: Instance): void {
  interceptEvents(instance, (event, pass) => {
    pass();
    if (event !== 'beforeShow' && event !== 'beforeHide') return;
    const { body } = document;
    body.toggleAttribute(CLOSING, event === 'beforeHide');
    clearTimeout(timer);
    timer = setTimeout(() => body.removeAttribute(CLOSING), LAYOUT_TIMER);
    // On a busy page, Quasar's timer may run out before the next frame starts the transitions.
    queueMicrotask(() => void nextTick(() => body.getAnimations({ subtree: true })));
  });
}
