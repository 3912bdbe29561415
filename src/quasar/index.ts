import { playingOf } from '../core/playing.ts';
import type { Family, QuasarPart } from './part.ts';
import { namedTransitions, quasarParts } from './parts.ts';

export type { Family, QuasarPart, PartTiming } from './part.ts';
export { quasarParts };

export const families: Family[] = [...new Set(quasarParts.map(({ family }) => family))];

/** The names of what some parts follow. */
export interface Followed {
  presets: string[];
  durations: string[];
  easings: string[];
}

export function followedBy(...parts: QuasarPart[]): Followed {
  const timings = parts.flatMap(({ timing, exit, colors, named = [] }) => [
    timing,
    exit,
    colors,
    ...namedTransitions
      .filter(({ names }) => names.some((name) => named.includes(name)))
      .flatMap((each) => [each.timing, each.exit]),
  ]);
  const distinct = (names: (string | undefined)[]): string[] =>
    [...new Set(names)].filter((name) => name !== undefined);
  return {
    presets: distinct(parts.map(({ preset }) => preset)),
    durations: distinct(timings.map((timing) => timing?.duration)),
    easings: distinct(timings.map((timing) => timing?.easing)),
  };
}

/** The part that an element is, if any. Ask as it starts to move, since some classes pass. */
export function findPart(element: Element, animation?: Animation): QuasarPart | undefined {
  const isSlide = !!animation && playingOf(animation)?.player === 'slide';
  const candidates = quasarParts.filter(({ family }) => !isSlide || family === 'Expansion');
  return (
    candidates.find(({ selector }) => element.matches(selector)) ??
    (isSlide ? candidates.at(-1) : undefined)
  );
}
