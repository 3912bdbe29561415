import { askOnce } from '../batch.ts';
import { kindOf, staysInColumn, type EffectKind } from '../effect-kind.ts';
import type { TimingOptions } from '../types.ts';
import { findScroller, planGuards, type Guard } from './guard-overflow.ts';
import type { Marks } from './marks.ts';
import { timingMarks, variablesOf } from './timing.ts';

/** All that one run of an effect can be asked for. */
export interface RunRequest extends TimingOptions {
  effect: string;
  /** Overrides the kind that the effect's name tells. */
  kind?: EffectKind;
  /** Takes `effect` as the prefix of a Vue transition's classes, such as `fade-enter`. */
  isVueTransition?: boolean;
  /** The phase that an exit ends in. */
  exitPhase?: 'exited' | 'away';
  /** Goes straight to the end. */
  instant?: boolean;
  /** Starts this many ms into the run. */
  startAt?: number;
  /** Gives the wait for this element's turn in a group, in ms. It may read layout. */
  turn?: () => number;
  scrub?: boolean;
  /** Lets the clean-up wait for the next beat of a fast scroll. */
  isPaced?: boolean;
  /** Lets a fast scroll cut the run short, once it is out of sight. */
  maySkip?: boolean;
  onStart?: (el: Element) => void;
  onEnd?: (el: Element) => void;
  /** Called however the run ends. */
  onSettled?: () => void;
}

export interface RunPlan extends Marks {
  /** The classes that stand for the user's own timing names. */
  timingClasses: string[];
  guards: Guard[];
  scrubs: boolean;
}

const SCRUB_RANGES = { entrance: 'entry', exit: 'exit', attention: 'cover' };

function isNearEnd({ scrollHeight, scrollTop, clientHeight }: Element): boolean {
  return scrollHeight - scrollTop < clientHeight * 2;
}

export function isClassName(name: string): boolean {
  return /^\S+$/.test(name);
}

/** The classes of an effect. A name that can't be a class has none. */
export function effectClasses(effect: string): string[] {
  return isClassName(effect) ? ['animated', effect] : [];
}

/** Works out what a run puts on its element. It reads from the page and writes nothing. */
export function planRun(el: Element, request: RunRequest, moves: boolean): RunPlan {
  const { effect, isVueTransition } = request;
  const own = effectClasses(effect);
  const plan: RunPlan = {
    classes: isVueTransition && own.length ? [`${effect}-active`, `${effect}-to`] : own,
    styles: {},
    timingClasses: [],
    guards: [],
    scrubs: false,
  };
  if (!moves) return plan;

  const { classes, styles } = timingMarks(request, variablesOf(el));
  const scroller = askOnce(findScroller, el.parentElement);
  const mayOverflow = scroller && (!staysInColumn(effect) || askOnce(isNearEnd, scroller));
  const guards = mayOverflow ? askOnce(planGuards, scroller) : [];
  Object.assign(plan, { styles, guards, timingClasses: classes });
  plan.classes.push(...classes);

  const turn = request.turn?.();
  if (turn) styles['animation-delay'] = `calc(${styles['animation-delay'] ?? '0s'} + ${turn}ms)`;

  if (request.scrub && scroller) {
    const scrollsDown = scroller.scrollHeight > scroller.clientHeight;
    plan.scrubs = scrollsDown || scroller.scrollWidth > scroller.clientWidth;
    if (plan.scrubs) {
      const kind = kindOf(effect) ?? 'entrance';
      // `entry` is the one range that even the last element of a page gets through.
      plan.styles = {
        ...styles,
        'animation-timeline': `view(${scrollsDown ? 'y' : 'x'} 0px)`,
        'animation-range': SCRUB_RANGES[kind],
        'animation-timing-function': styles['animation-timing-function'] ?? 'linear',
        'animation-fill-mode': kindOf(effect) === 'entrance' ? 'backwards' : 'both',
        'animation-delay': '0s',
      };
      // A scrub can last for ever, and a page must not be kept from growing for that long.
      plan.guards = guards.filter(([, attribute]) => attribute.endsWith('x'));
    }
  }
  return plan;
}
