// A row's entrance or exit is a run like any other, but leaves no state attribute behind.

import { exitOf } from '../../tokens/effects/describe-effect.ts';
import { exitTiming, toMilliseconds, variablesOf } from '../effects/timing.ts';
import { EFFECT_ATTRIBUTE, getState, STATE_ATTRIBUTE } from '../page/phase.ts';
import { startRun } from '../playback/play.ts';
import type { RunRequest } from '../playback/request.ts';
import { runs, type Run } from '../playback/run.ts';
import { announcePlay } from '../playing.ts';
import { batch } from '../scheduler.ts';
import type { ResolvedOptions } from '../trigger/options.ts';
import { staggerDelays } from '../trigger/stagger-delays.ts';

/** The rows whose state attribute is a list's, and not that of a `v-animate` of their own. */
const borrowed = /* @__PURE__ */ new WeakSet<Element>();
const requests = /* @__PURE__ */ new WeakMap<Run, RunRequest>();

export const hasOwnEffect = (row: Element): boolean => !!getState(row) && !borrowed.has(row);

export const exitEffectOf = ({ exit, effect }: ResolvedOptions): string => exit ?? exitOf(effect);

/** Resolves when the run is over, however it ends. */
async function playRow(row: Element, request: RunRequest): Promise<void> {
  if (!getState(row)) borrowed.add(row);
  await new Promise<void>((onSettled) => {
    requests.set(startRun(row, { ...request, onSettled }), request);
  });
  if (runs.has(row) || !borrowed.delete(row)) return;
  row.removeAttribute(STATE_ATTRIBUTE);
  row.removeAttribute(EFFECT_ATTRIBUTE);
}

/**
 * Gives each row the delay of its turn, and starts them all in one batch.
 * @param boxes where the rows count as being, if that is not where they are
 */
function inTurns(
  rows: Element[],
  options: ResolvedOptions,
  play: (row: Element, turn: number) => Promise<void>,
  boxes?: DOMRect[],
): Promise<void>[] {
  const plays: Promise<void>[] = [];
  if (!rows.length) return plays;
  const members = boxes?.map((box) => ({ getBoundingClientRect: () => box })) ?? rows;
  const { delays } = staggerDelays(members, options, rows[0]);
  batch(() => rows.forEach((row, index) => plays.push(play(row, delays[index]!))));
  return plays;
}

export function enterRows(
  rows: Element[],
  options: ResolvedOptions,
  stagger = options.stagger,
): Promise<void>[] {
  if (!rows.length) return [];
  const { effect, duration, easing, distance } = options;
  const delay = toMilliseconds('delay', 'duration', options.delay ?? 0, variablesOf(rows[0]!));
  return inTurns(rows, { ...options, stagger }, (row, turn) => {
    if (process.env.NODE_ENV !== 'production') {
      announcePlay(row, { player: 'list', way: 'enter', effect, options });
    }
    const timing = { duration, easing, distance, delay: delay + turn };
    return playRow(row, { effect, kind: 'entrance', ...timing });
  });
}

/**
 * Gives a promise for each row, in the same order.
 * @param boxes where the rows were seen, since they have not been put back there yet
 */
export function exitRows(
  rows: Element[],
  boxes: DOMRect[],
  options: ResolvedOptions,
): Promise<void>[] {
  const effect = exitEffectOf(options);
  const exit = (row: Element, turn: number): Promise<void> => {
    if (process.env.NODE_ENV !== 'production') {
      announcePlay(row, { player: 'list', way: 'leave', effect, options });
    }
    return playRow(row, { effect, kind: 'exit', ...exitTiming(options), delay: turn });
  };
  return inTurns(rows, { ...options, stagger: options.exitStagger ?? 0 }, exit, boxes);
}

/**
 * The browser drops a CSS animation when Vue moves its element. For a row that is entering, this
 * gives the function that carries on from where it is now, if that has happened by then.
 */
export function rememberEntrance(row: Element): (() => Promise<void> | undefined) | undefined {
  const run = runs.get(row);
  const request = run && requests.get(run);
  if (!request) return undefined;
  const { effects } = run.animations;
  const startAt = Math.max(0, ...effects.map(({ currentTime }) => Number(currentTime)));
  return () =>
    effects.some(({ playState }) => playState === 'idle')
      ? playRow(row, { ...request, startAt })
      : undefined;
}
