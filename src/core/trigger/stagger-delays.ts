import { toMilliseconds, variablesOf } from '../effects/timing.ts';
import type { StaggerOptions, StaggerPattern } from '../types.ts';
import { quote, warn } from '../utils/warn.ts';

/** An element, or anything else that has a place on the page. */
type Member = Pick<Element, 'getBoundingClientRect'>;

/** Gives each element, in document order, the number of steps that it waits. */
type Ranker = (elements: Member[], sample: Element) => number[];

/** Numbers the distinct values from 0. Those within `tolerance` count as the same. */
function rankValues(values: number[], tolerance = 0): number[] {
  const ranks = new Map<number, number>();
  let rank = -1;
  let rankStart = -Infinity;
  for (const value of [...values].sort((a, b) => a - b)) {
    if (value - rankStart > tolerance) {
      rankStart = value;
      rank++;
    }
    ranks.set(value, rank);
  }
  return values.map((value) => ranks.get(value)!);
}

/**
 * Ranks by row or column. Boxes count as one line if they start within half the size of the
 * smallest.
 */
function rankLines(spans: [start: number, size: number][]): number[] {
  const smallest = spans.reduce((least, [, size]) => Math.min(least, size || least), Infinity);
  return rankValues(
    spans.map(([start]) => start),
    smallest === Infinity ? 0 : smallest / 2,
  );
}

const rows = (elements: Member[]): number[] =>
  rankLines(elements.map((el) => el.getBoundingClientRect()).map((box) => [box.top, box.height]));

const columns: Ranker = (elements, sample) => {
  const isRtl = getComputedStyle(sample.parentElement ?? sample).direction === 'rtl';
  const boxes = elements.map((el) => el.getBoundingClientRect());
  return rankLines(boxes.map((box) => [isRtl ? -box.right : box.left, box.width]));
};

const fromMiddle = (ranks: number[]): number[] => {
  const middle = ranks.reduce((most, rank) => Math.max(most, rank)) / 2;
  return ranks.map((rank) => Math.abs(rank - middle));
};

const combine = (
  down: number[],
  across: number[],
  join: (a: number, b: number) => number,
): number[] => down.map((row, index) => join(row, across[index]!));

const first = (elements: Member[]): number[] => elements.map((_, index) => index);

const RANKERS: Record<StaggerPattern, Ranker> = {
  first,
  last: (elements) => first(elements).reverse(),
  center: (elements) => fromMiddle(first(elements)),
  edges: (elements) => fromMiddle(first(elements)).map((distance) => -distance),
  // A hash of the position: shuffled, but the same on every load and in every screenshot.
  random: (elements) => first(elements).map((index) => (Math.sin(index + 1) * 1e4) % 1),
  row: rows,
  column: columns,
  diagonal: (elements, sample) =>
    combine(rows(elements), columns(elements, sample), (row, column) => row + column),
  ripple: (elements, sample) =>
    combine(fromMiddle(rows(elements)), fromMiddle(columns(elements, sample)), Math.hypot),
};

export interface StaggerTimes {
  /** How long each element waits, in ms. The first waits 0. */
  delays: number[];
  step: number;
  limit: number;
}

/**
 * Works out the turns of elements that start together. There must be at least one.
 * @param sample the element whose tokens and direction count, if the first is no element
 */
export function staggerDelays(
  elements: Member[],
  options: StaggerOptions,
  sample = elements[0] as Element,
): StaggerTimes {
  const { stagger = 'normal', from = 'first', maxDelay } = options;
  const isKnown = Object.hasOwn(RANKERS, from);
  if (process.env.NODE_ENV !== 'production' && !isKnown) {
    warn(`Unknown pattern ${quote(from)}. Use one of: ${Object.keys(RANKERS).join(', ')}.`);
  }
  const read = variablesOf(sample);
  const step = toMilliseconds('stagger', 'stagger', stagger, read);
  const limit =
    maxDelay == null ? step * 10 : toMilliseconds('maxDelay', 'duration', maxDelay, read);
  const ranks = rankValues(RANKERS[isKnown ? from : 'first'](elements, sample));
  const lastRank = ranks.reduce((most, rank) => Math.max(most, rank), 1);
  const shortened = Math.min(step, limit / lastRank);
  return { delays: ranks.map((rank) => rank * shortened), step, limit };
}
