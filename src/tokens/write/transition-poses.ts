// The two ends of a preset's transition: near, where the element rests, and far.

import type { Declarations } from '../effects/poses.ts';
import {
  eitherClass,
  important,
  quasarClass,
  rule,
  vueClass,
  type PhaseSelector,
} from './transition-selectors.ts';
import type { PresetTransition, Way } from './transition-ways.ts';

/** `<AnimateRouterView>` adds this class on the way back, where the two far ends change places. */
const BACK = '.motion-back';

/** Quasar's side comes from these where they are set, so one preset serves every edge. */
export const SIDES = ['--motion-side-x', '--motion-side-y'];

/**
 * A page glides by `top` or `left`: with `translate` it would hold its fixed descendants, which
 * would jump. A percentage would mean something else there.
 */
export const glidesByOffset = (preset: string, { shift, distance }: Way): boolean =>
  preset === 'page' && !!shift && !distance.includes('%');

function offsetOf({ shift }: Way): Declarations {
  const [left, top] = shift!;
  return top === '0' ? { left } : { top };
}

/** Weightless, so that a page that is placed by its author stays there, and only fades. */
const inFlow = (selector: string): string => `:where(${selector}):where(:not(.absolute, .fixed))`;

const looksOf = ({ away, shift, origin, keyframes }: Way): string =>
  JSON.stringify([away, shift, origin, keyframes]);

export function poseRules({ name, enter, leave }: PresetTransition, scope: string): string[] {
  const isSymmetric = looksOf(enter) === looksOf(leave);
  const canTurnBack = !isSymmetric && !enter.keyframes && !leave.keyframes;

  /** Those in any of `phases`, or on the way back, in any of `backPhases`. */
  function among(select: PhaseSelector, phases: string[], backPhases: string[] = []): string {
    const list = (some: string[], by = select): string =>
      some.map((phase) => by(name, phase)).join(', ');
    if (!canTurnBack || select === quasarClass) return `:is(${list(phases)})`;
    return `:is(:is(${list(phases)}):where(:not(${BACK})), :is(${list(backPhases, vueClass)}):where(${BACK}))`;
  }

  // `clip-path: none` can't be interpolated, so if either way wipes, both start from an open clip.
  const clip = enter.openClip ?? leave.openClip;
  const near = ({ origin }: Way, phases: string[], backPhases: string[]): string =>
    rule(
      among(eitherClass, phases, backPhases) + scope,
      important({
        ...(clip && { 'clip-path': clip }),
        ...(origin && { 'transform-origin': origin }),
      }),
    );

  function far(way: Way, phases: string[], backPhases?: string[]): string[] {
    const { away, shift, side, distance, keyframes } = way;
    const on = (select: PhaseSelector): string => among(select, phases, backPhases) + scope;
    // Keyframes would lose to what is important.
    const shared = rule(on(eitherClass), keyframes ? away : important(away));
    if (!shift || !side) return [shared];

    const turned = side.map((own, axis) => `calc(${distance} * var(${SIDES[axis]}, ${own}))`);
    return [
      shared,
      // Authors mostly centre with `transform`, and Quasar does with `translate`. Each keeps its own.
      glidesByOffset(name, way)
        ? rule(inFlow(on(vueClass)), offsetOf(way))
        : rule(on(vueClass), important({ translate: shift.join(' ') })),
      rule(on(quasarClass), important({ transform: `translate(${turned.join(', ')})` })),
    ];
  }

  const entering = ['enter-active'];
  const leaving = ['leave-from', 'leave-active'];
  const offsets = [enter, leave]
    .filter((way) => glidesByOffset(name, way))
    .flatMap((way) => Object.keys(offsetOf(way)));
  const everyPhase = ['enter-from', ...entering, ...leaving].map((phase) => vueClass(name, phase));

  return [
    near(enter, entering, leaving),
    near(leave, leaving, entering),
    offsets.length > 0
      ? rule(inFlow(everyPhase.join(', ')) + scope, {
          position: 'relative',
          ...Object.fromEntries(offsets.map((offset) => [offset, '0'])),
        })
      : '',
    // Not `leave-to`, which comes two frames later, while Quasar's clock is already running.
    ...(isSymmetric
      ? far(enter, ['enter-from', 'leave-active'])
      : [
          ...far(enter, ['enter-from'], ['leave-active']),
          ...far(leave, ['leave-active'], ['enter-from']),
        ]),
  ];
}
