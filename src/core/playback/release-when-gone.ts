import { canAnimate } from '../page/motion-mode.ts';
import { isHidden, isWaiting, stopWaiting } from '../page/phase.ts';
import { LONGEST_STAY, whenGone } from '../page/when-gone.ts';
import { release } from './play.ts';
import { runs } from './run.ts';

/**
 * An exit starts from full opacity, which would flash an element that is half faded in. A filter
 * holds it at its present opacity, whether the exit is a transition or keyframes.
 */
function capOpacity(el: Element): Animation {
  const cap = `opacity(${isHidden(el) ? 0 : getComputedStyle(el).opacity})`;
  return el.animate({ filter: [cap, cap] }, { duration: LONGEST_STAY, composite: 'add' });
}

/**
 * As `release`, for an unmounted element that may stay in sight while it or an ancestor leaves. It
 * keeps its look until it is gone, and is shown if it ever comes back.
 * @param hasOwnExit whether a transition plays on the element itself, which a held run would block
 */
export function releaseWhenGone(el: Element, hasOwnExit?: boolean): void {
  if (!runs.has(el) && !isWaiting(el)) return release(el);
  const cap = hasOwnExit && canAnimate() ? capOpacity(el) : undefined;
  const run = hasOwnExit ? undefined : runs.get(el);
  if (!run) release(el);
  const letGo = (): void => {
    cap?.cancel();
    if (runs.get(el) === run) release(el);
    stopWaiting(el);
  };
  whenGone(el, letGo, run?.suspend());
}
