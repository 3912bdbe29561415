import { Cascade } from './cascade.ts';
import { readPlay, type Reading } from './read-play.ts';
import { MotionRecord } from './record.ts';
import type { InspectorOptions, Motion } from './types.ts';
import { watchAnimations, type Started } from './watch-animations.ts';

export interface Inspector {
  /** Each kind of motion that has played, with what is playing or about to. */
  list(): Motion[];
  /** Those of a motion's elements that are still on the page. */
  elementsOf(motion: Motion): Element[];
  /** The latest plays of an element, one for each property or effect. */
  playedBy(el: Element): Reading[];
  /** Calls back once for all that starts together. Returns the function that stops. */
  onChange(listener: () => void): () => void;
  /** Calls back for each animation. Returns the function that stops. */
  onPlay(listener: (el: Element, motion: Motion) => void): () => void;
  /** Keeps animations that have just been started out of the record. */
  skip(animations: Iterable<Animation>): void;
  clear(): void;
  stop(): void;
}

/** How many plays are kept with an element. They go when it does. */
const MOST_PLAYS = 12;

const slotOf = ({ play }: Reading): string =>
  `${play.pseudoElement} ${play.effect ?? play.properties}`;

function subscribe<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/**
 * Records the transitions and animations that a document plays, and what drives each.
 * @param record one to go on with, as after a reload
 */
export function inspect(
  document: Document,
  { requestOf, ignores }: InspectorOptions = {},
  record = new MotionRecord(),
): Inspector {
  const played = new WeakMap<Element, Reading[]>();
  const changeListeners = new Set<() => void>();
  const playListeners = new Set<(el: Element, motion: Motion) => void>();
  const announceChange = (): void => changeListeners.forEach((listener) => listener());

  function add(reading: Reading): void {
    const { el } = reading;
    const others = played.get(el)?.filter((each) => slotOf(each) !== slotOf(reading)) ?? [];
    played.set(el, [...others, reading].slice(-MOST_PLAYS));
    const motion = record.add(reading);
    for (const listener of playListeners) listener(el, motion);
  }

  function take(started: Started[]): void {
    const context = { cascade: new Cascade(), requestOf };
    const readings = started
      .flatMap(([animation, file]) => readPlay(animation, context, file) ?? [])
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
    playedBy: (el) => played.get(el) ?? [],
    onChange: (listener) => subscribe(changeListeners, listener),
    onPlay: (listener) => subscribe(playListeners, listener),
    skip: watcher.skip,
    clear() {
      record.clear();
      announceChange();
    },
    stop: watcher.stop,
  };
}
