import { canMove } from '../page/motion-mode.ts';
import { selectAll } from '../utils/select.ts';
import { staggerDelays } from '../trigger/stagger-delays.ts';
import type { AnimateHandler, ElementHandler, StaggerOptions } from '../types.ts';
import { measureView } from '../view/measure-view.ts';
import { defineHandler } from './handler.ts';
import { enteringOf, playTimeline, type Step } from './play-timeline.ts';

/**
 * The pattern orders the members that are in view. Those before them start at once, and those after
 * them follow one step apart.
 */
function delaysOf(members: Element[], options: StaggerOptions): number[] {
  const inView = members.filter((el) => measureView(el, {}).every((axis) => axis.share > 0));
  const ranked = inView.length ? inView : members;
  const { delays, step, limit } = staggerDelays(ranked, options);
  const turns = new Map(ranked.map((el, index) => [el, delays[index]!]));
  const firstRanked = members.indexOf(ranked[0]!);
  let latest = delays.reduce((most, delay) => Math.max(most, delay));
  return members.map(
    (el, index) => turns.get(el) ?? (index < firstRanked ? 0 : Math.min(limit, (latest += step))),
  );
}

function stepsOf(members: Element[], run: ElementHandler, options: StaggerOptions): Step[] {
  if (!members.length || !canMove()) return [{ elements: members, run, at: 0 }];
  const delays = delaysOf(members, options);
  const times = [...new Set(delays)].sort((a, b) => a - b);
  return times.map((time, turn) => ({
    elements: members.filter((_, index) => delays[index] === time),
    run,
    at: time - (times[turn - 1] ?? 0),
  }));
}

/** Makes a handler that runs `handler` on the element's children in turn. */
export function stagger(handler: ElementHandler, options: StaggerOptions = {}): AnimateHandler {
  return defineHandler(
    'stagger()',
    (el) => playTimeline(el, stepsOf(selectAll(el, options.children), handler, options)),
    (el) => enteringOf({ elements: selectAll(el, options.children), run: handler }),
  );
}
