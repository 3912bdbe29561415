import { canMove } from '../page/motion-mode.ts';
import { toMilliseconds, variablesOf } from '../effects/timing.ts';
import { selectAll } from '../utils/select.ts';
import type { AnimateHandler, SequenceStep } from '../types.ts';
import { quote, warn } from '../utils/warn.ts';
import { defineHandler } from './handler.ts';
import { enteringOf, playTimeline, type Step } from './play-timeline.ts';

function targetsOf(el: Element, { target }: SequenceStep): Element[] {
  const elements = target ? selectAll(el, target) : [el];
  if (process.env.NODE_ENV !== 'production' && !elements.length) {
    warn(`The step for ${quote(target)} matches nothing, so it is skipped. Name a descendant.`);
  }
  return elements;
}

function toTimelineStep(el: Element, step: SequenceStep): Step {
  const { run, at = 'after' } = step;
  const elements = targetsOf(el, step);
  if (!canMove()) return { elements, run, at: 0 };
  if (at === 'after') return { elements, run, at: 'after' };
  return {
    elements,
    run,
    at: at === 'with' ? 0 : toMilliseconds('at', 'duration', at, variablesOf(el)),
  };
}

/** Makes a handler that runs steps on descendants: one after another, together, or at an offset. */
export function sequence(steps: readonly SequenceStep[]): AnimateHandler {
  return defineHandler(
    'sequence()',
    (el) =>
      playTimeline(
        el,
        steps.map((step) => toTimelineStep(el, step)),
      ),
    (el) => steps.flatMap((step) => enteringOf({ elements: targetsOf(el, step), run: step.run })),
  );
}
