import { fileOf } from './components.ts';
import { uniqueTokens } from './drivers.ts';
import { labelOf, nameOf, shortSelector } from './names.ts';
import type { Reading } from './read-play.ts';
import { isRemoved, type Rule } from './rules.ts';
import type { Motion, Play, TimingRole } from './types.ts';

/** With more kinds of motion than this, the one that has not played for longest goes. */
export const MOST_MOTIONS = 200;
/** With more elements than this in one kind, the oldest are only counted. */
export const MOST_ELEMENTS = 2000;

const RANKS = { enter: 2, none: 1, leave: 0 };

interface Entry {
  motion: Motion;
  label: string;
  file?: string;
  counted: WeakSet<Element>;
  elements: WeakRef<Element>[];
  lastPlayed: number;
  /** The rule that holds its own value. */
  rule?: Rule;
}

export function ownRuleOf({ play: { driver }, terms }: Reading): Rule | undefined {
  const [role] = driver.kind === 'own' ? Object.keys(driver.values) : [];
  return terms[role as TimingRole]?.declaration.rule;
}

/** What plays must share to be one kind of motion. A delay differs along a stagger, so it is out. */
export function kindOf(reading: Reading): string {
  const { el, terms, play } = reading;
  const { driver, isLoop } = play;
  const part = reading.part?.name;
  const preset = driver.kind === 'preset' && driver.preset;
  const file = driver.kind === 'own' && driver.source.selector && driver.source.file;
  if (part) return JSON.stringify([part, driver.kind, preset, file, isLoop]);
  if (preset) return JSON.stringify([fileOf(el), preset]);

  const rule = terms.duration?.declaration.rule?.selector;
  const tokens = driver.tokens.map(({ name }) => name);
  // Script may work out another time for each play.
  const timing = play.type === 'script' ? play.properties : [play.duration, play.easing];
  const what = rule && !reading.isOurs ? rule : play.effect;
  return JSON.stringify([fileOf(el), what, driver.kind, driver.kind === 'own' ? timing : tokens]);
}

/** A reading as a motion that one element has played. */
export function toMotion(reading: Reading): Motion {
  const { el, play } = reading;
  const part = reading.part?.name;
  const name = part ?? nameOf(labelOf(el), fileOf(el));
  return { ...play, id: kindOf(reading), name, selector: shortSelector(el), part, count: 1 };
}

/**
 * Two plays of a kind as one. The way in speaks for both ways, whichever came first. Otherwise it has
 * the longer one's timing, or the later one's if they change the same.
 */
export function merge(known: Motion, { play }: Reading): Motion {
  const isAlike = play.effect === known.effect && play.properties[0] === known.properties[0];
  const lead = RANKS[play.way ?? 'none'] - RANKS[known.way ?? 'none'];
  const isMain = lead === 0 ? isAlike || play.duration > known.duration : lead > 0;
  const main = isMain ? play : known;
  const [first, second] = lead > 0 ? [play, known] : [known, play];
  const tokens = uniqueTokens([...first.driver.tokens, ...second.driver.tokens]);
  return {
    ...known,
    way: main.way,
    scheme: main.scheme,
    effect: first.effect ?? second.effect,
    duration: main.duration,
    easing: main.easing,
    properties: [...new Set([...known.properties, ...play.properties])],
    driver: { ...main.driver, tokens },
  };
}

/** The kinds of motion that have played, in the order in which each first did. It holds no element. */
export class MotionRecord {
  #entries = new Map<string, Entry>();
  #plays = 0;
  #separates: (keyof Play)[];

  constructor(separates: (keyof Play)[] = []) {
    this.#separates = separates;
  }

  add(reading: Reading): Motion {
    const { el } = reading;
    const id = kindOf(reading) + this.#separates.map((key) => reading.play[key]).join();
    const entry = this.#entries.get(id) ?? this.#open(id, reading);
    entry.lastPlayed = ++this.#plays;
    const motion = (entry.motion = merge(entry.motion, reading));
    if (!entry.counted.has(el)) {
      entry.counted.add(el);
      if (entry.elements.push(new WeakRef(el)) > MOST_ELEMENTS) entry.elements.shift();
      motion.count++;
      motion.name = motion.part ?? nameOf(entry.label, entry.file, motion.count);
    }
    return motion;
  }

  list(): Motion[] {
    return [...this.#entries.values()].map(({ motion }) => motion);
  }

  /** Those of a motion's elements that are still on the page. */
  elementsOf(id: string): Element[] {
    const { elements = [] } = this.#entries.get(id) ?? {};
    return elements.flatMap((each) => each.deref() ?? []).filter((el) => el.isConnected);
  }

  /** Drops the values of their own that an edit has since taken off the page. */
  dropOutdated(): void {
    for (const [id, { rule }] of this.#entries) {
      if (rule && isRemoved(rule)) this.#entries.delete(id);
    }
  }

  clear(): void {
    this.#entries.clear();
  }

  #open(id: string, reading: Reading): Entry {
    if (this.#entries.size >= MOST_MOTIONS) {
      const [oldest] = [...this.#entries].sort(([, a], [, b]) => a.lastPlayed - b.lastPlayed);
      this.#entries.delete(oldest![0]);
    }
    const entry: Entry = {
      motion: { ...toMotion(reading), id, count: 0 },
      label: labelOf(reading.el),
      file: fileOf(reading.el),
      counted: new WeakSet(),
      elements: [],
      lastPlayed: 0,
      rule: ownRuleOf(reading),
    };
    this.#entries.set(id, entry);
    return entry;
  }
}
