import { report } from '../utils/call-safely.ts';
import { getState, stopWaiting } from '../page/phase.ts';
import { selectAll } from '../utils/select.ts';
import { triggers } from '../trigger/registry.ts';
import type { ElementHandler } from '../types.ts';

/** How long a handler may take to start something on a hidden element, in ms. */
const GRACE = 2000;

function showUnclaimed(el: Element): void {
  if (!triggers.has(el)) stopWaiting(el);
}

/** Runs a handler. If it throws, or leaves the element hidden for good, the content is shown. */
export function runHandler(handler: ElementHandler, el: Element): unknown {
  const fail = (error: unknown): void => {
    [el, ...selectAll(el, '[data-animate]')].forEach(showUnclaimed);
    report(error);
  };
  try {
    const result = handler(el as HTMLElement);
    if (result instanceof Promise) result.catch(fail);
    // In a microtask, because a run that is batched has not started yet.
    queueMicrotask(() => {
      if (getState(el) === 'waiting' && !triggers.has(el)) {
        el.animate(null, GRACE).onfinish = () => showUnclaimed(el);
      }
    });
    return result;
  } catch (error) {
    fail(error);
  }
}
