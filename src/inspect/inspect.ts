import { Cascade } from './cascade.ts';
import { describeDriver } from './describe.ts';
import { readPlay, type Reading } from './read-play.ts';
import { MotionRecord, ownRuleOf } from './record.ts';
import { isRemoved } from './rules.ts';
import type { InspectorOptions, Motion } from './types.ts';
import { watchAnimations, type Started } from './watch-animations.ts';

export interface Inspector {
  /** Each kind of motion that has played, with what is playing or about to. */
  list(): Motion[];
  /** Those of a motion's elements that are still on the page. */
  elementsOf(motion: Motion): Element[];
  /** What an element has played, once for each property or effect. */
  playedBy(el: Element): Reading[];
  /** Calls back once for all that starts together. Returns the function that stops. */
  onChange(listener: () => void): () => void;
  /** Calls back for each animation. Returns the function that stops. */
  onPlay(listener: (el: Element, motion: Motion) => void): () => void;
  /** Keeps animations that have just been started out of the record. */
  skip(animations: Iterable<Animation>): void;
  /** Forgets the values of their own whose stylesheets have been edited since. */
  dropOutdated(): void;
  clear(): void;
  stop(): void;
}

/** How many plays are kept with an element. They go when it does. */
const MOST_PLAYS = 24;

const slotOf = ({ play }: Reading): string =>
  `${play.pseudoElement} ${play.effect ?? play.properties} ${describeDriver(play.driver)}`;

function isCurrent(reading: Reading): boolean {
  const rule = ownRuleOf(reading);
  return reading.target.isConnected && !(rule && isRemoved(rule));
}

function subscribe<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Records the transitions and animations that a document plays, and what drives each. */
export function inspect(
  document: Document,
  { separates, ignores }: InspectorOptions = {},
): Inspector {
  const record = new MotionRecord(separates);
  const played = new WeakMap<Element, Reading[]>();
  const changeListeners = new Set<() => void>();
  const playListeners = new Set<(el: Element, motion: Motion) => void>();
  const announceChange = (): void => changeListeners.forEach((listener) => listener());

  const playedBy = (el: Element): Reading[] => played.get(el)?.filter(isCurrent) ?? [];

  function add(reading: Reading): void {
    const { el } = reading;
    // The first play starts from rest, as a hover does on its way in, so it is the one to keep.
    const known = playedBy(el);
    const isKnown = known.some(
      (each) => each.target === reading.target && slotOf(each) === slotOf(reading),
    );
    if (!isKnown) played.set(el, [...known, reading].slice(-MOST_PLAYS));
    const motion = record.add(reading);
    for (const listener of playListeners) listener(el, motion);
  }

  function take(started: Started[]): void {
    const cascade = new Cascade();
    const readings = started
      .flatMap(([animation, file]) => readPlay(animation, cascade, file) ?? [])
      .filter(({ el, play }) => !ignores?.(el, play));
    readings.forEach(add);
    if (readings.length > 0) announceChange();
  }

  const watcher = watchAnimations(document, take);

  return {
    list() {
      watcher.look();
      return record.list();
    },
    elementsOf: ({ id }) => record.elementsOf(id),
    playedBy,
    onChange: (listener) => subscribe(changeListeners, listener),
    onPlay: (listener) => subscribe(playListeners, listener),
    skip: watcher.skip,
    dropOutdated() {
      record.dropOutdated();
      announceChange();
    },
    clear() {
      record.clear();
      announceChange();
    },
    stop: watcher.stop,
  };
}
