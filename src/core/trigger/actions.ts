import { describeEffect } from '../../tokens/effects/describe-effect.ts';
import { canScrub } from '../effects/scrub.ts';
import { takeOverFromServer } from '../effects/server-rendered.ts';
import { exitTiming } from '../effects/timing.ts';
import { canMove } from '../page/motion-mode.ts';
import { setPhase } from '../page/phase.ts';
import { reset } from '../playback/play.ts';
import type { RunRequest } from '../playback/request.ts';
import { callSafely } from '../utils/call-safely.ts';
import { isScrollingUp } from '../view/scroll-direction.ts';
import type { ResolvedOptions } from './options.ts';
import type { Action } from './states.ts';

/** What an action needs of its trigger. */
export interface Actor {
  readonly el: Element;
  readonly options: ResolvedOptions;
  /** Plays the entrance, with these changes to it. */
  run(changes?: Partial<RunRequest>): void;
  finishRun(): void;
}

/** An observer reports a frame late. Starting that many ms in spares a second frame with no motion. */
const HEAD_START = 16;

export const hides = ({ transition, effect }: ResolvedOptions): boolean =>
  !!transition || describeEffect(effect).hides;

export const scrubs = ({ scrub }: ResolvedOptions): boolean => !!scrub && canScrub();

function rest(el: Element): void {
  reset(el);
  setPhase(el, 'done');
}

/** What each move of a trigger does. `target` is the element that was seen: this one, or its anchor. */
export const ACTIONS: Record<Action, (trigger: Actor, target: Element) => void> = {
  hide({ el, options }) {
    reset(el);
    // A Vue transition has no class that would put a clone into its end state, so no effect is named.
    if (hides(options)) setPhase(el, 'hidden', options.transition ? '' : options.effect);
    else setPhase(el, 'armed', '');
  },

  enter: (trigger) => trigger.run(),

  enterOnView(trigger, target) {
    const { el, options } = trigger;
    const { direction, effect, transition, onVisible } = options;
    const isGoingUp = (direction === 'down' || direction === 'follow') && isScrollingUp(target);
    const hasFocus = el.contains((el.getRootNode() as Document).activeElement);
    const opposite =
      isGoingUp && !transition && !scrubs(options) && describeEffect(effect).opposite;
    // An exit that can't follow the scroll would hide its element as that comes into view.
    const followsScroll = scrubs(options) && canMove();
    if (options.scrub && !followsScroll && describeEffect(effect).kind === 'exit') {
      rest(el);
    } else {
      trigger.run({
        ...(opposite && { effect: opposite }),
        scrub: scrubs(options),
        startAt: HEAD_START,
        mayEndEarly: target === el,
        instant: (hasFocus && hides(options)) || (isGoingUp && direction === 'down'),
      });
    }
    callSafely(onVisible, el);
  },

  takeOver(trigger) {
    const startAt = takeOverFromServer(trigger.el, trigger.options);
    // Under reduced motion the server's HTML has shown it already.
    trigger.run({ startAt, instant: startAt === undefined || !canMove() });
  },

  leave(trigger) {
    const { exit, transition } = trigger.options;
    trigger.run({
      effect: exit || `${transition}-leave`,
      isVueTransition: !exit,
      kind: 'exit',
      exitPhase: 'away',
      ...exitTiming(trigger.options),
    });
  },

  /** Runs the effect with no motion, for its end state and its callbacks. */
  complete(trigger) {
    trigger.run({ instant: true });
    callSafely(trigger.options.onVisible, trigger.el);
  },

  /** Shows the element at once. An effect that wouldn't show it is dropped. */
  skip(trigger, target) {
    if (hides(trigger.options)) ACTIONS.complete(trigger, target);
    else rest(trigger.el);
  },

  /** As `skip`, with no callbacks. */
  show(trigger) {
    if (!hides(trigger.options)) return rest(trigger.el);
    trigger.run({ instant: true, onStart: undefined, onEnd: undefined });
  },

  finish(trigger) {
    trigger.finishRun();
    // An endless effect, a scrub or an exit would go on moving or hiding the element, so it is
    // cleared.
    if (!hides(trigger.options) || scrubs(trigger.options)) rest(trigger.el);
  },
};
