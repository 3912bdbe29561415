// All of the engine's work on the page goes through here: every read, then every write. However many
// elements start together, they cost the browser one pass over styles for each round.

import { callSafely } from './utils/call-safely.ts';

export type Task = () => void;

/**
 * During a fast scroll, throttled work rests this many ms after the frame in which it ran. At 60
 * frames a second a start then lags 100 ms at worst, and a page that is slower gets a longer pause.
 */
const THROTTLE_PAUSE = 60;

const reads: Task[] = [];
const writes: Task[] = [];
const deferred = new Set<Task>();
const throttled = new Set<Task>();
const cache = new Map<unknown, Map<unknown, unknown>>();
let isBatching = false;
let isThrottling = false;
let hasScrolledFast = false;
let pausedAt: number | undefined;

/** Runs `work`, and then the reads and writes that it asks for, until there are no more. */
export function batch(work?: Task): void {
  if (isBatching) return work?.();
  isBatching = true;
  callSafely(work);
  while (reads.length || writes.length) {
    for (const task of reads.splice(0)) callSafely(task);
    cache.clear();
    for (const task of writes.splice(0)) callSafely(task);
  }
  isBatching = false;
}

/** Reads from the page in the next round of the open batch, or else now. */
export function read(task: Task): void {
  reads.push(task);
  batch();
}

/** Changes the page once the reads of the open batch are done, or else now. */
export function write(task: Task): void {
  writes.push(task);
  batch();
}

/** For use in a read: measures once, and gives the same answer to the rest of the round. */
export function cached<Subject, Answer>(
  measure: (subject: Subject) => Answer,
  subject: Subject,
): Answer {
  const answers = cache.get(measure) ?? new Map();
  if (!answers.has(subject)) cache.set(measure, answers.set(subject, measure(subject)));
  return answers.get(subject) as Answer;
}

function flush(tasks: Set<Task>): void {
  const due = [...tasks];
  tasks.clear();
  batch(() => due.forEach((task) => callSafely(task)));
}

/** Runs a task once before the next paint, in one batch with all that is deferred by then. */
export function defer(task: Task): void {
  if (!deferred.size) queueMicrotask(() => flush(deferred));
  deferred.add(task);
}

/**
 * As `defer`, but a fast scroll gathers such tasks into fewer frames. The browser's cost goes by the
 * frames in which effects start or end, not by the number of effects.
 */
export function throttle(task: Task): void {
  if (isThrottling) throttled.add(task);
  else defer(task);
}

function onFrame(time: number): void {
  isThrottling = hasScrolledFast;
  hasScrolledFast = false;
  if (isThrottling) requestAnimationFrame(onFrame);
  pausedAt ??= time;
  if (isThrottling && time - pausedAt < THROTTLE_PAUSE) return;
  pausedAt = undefined;
  flush(throttled);
}

/** Tells that this frame has scrolled far. Throttling ends with the first frame that hasn't. */
export function noteFastScroll(): void {
  hasScrolledFast = true;
  if (!isThrottling) requestAnimationFrame(onFrame);
  isThrottling = true;
}

export function isScrollingFast(): boolean {
  return isThrottling;
}
