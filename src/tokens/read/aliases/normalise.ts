import { toCssEasing } from '../../easing/css-easing.ts';
import type { CssEasing, Json, JsonObject, Spring } from '../../model/model.ts';
import { quote, refuse } from '../../model/problems.ts';
import type { BareTime } from '../bare-times.ts';
import { refuseToken, type RawToken } from '../raw-token.ts';
import { isFigmaTransition, mayBeGuessed } from '../values/classify.ts';
import { toHandles } from '../values/curve.ts';
import { figmaSpring, withoutFigmaWrapper } from '../values/figma-easing.ts';
import { toNumber, toQuantity, withoutFloatNoise } from '../values/quantity.ts';
import {
  DEFAULT_PERIOD,
  isBounceSpring,
  isPhysicalSpring,
  physicalSpring,
} from '../values/spring.ts';
import type { Aliases } from './aliases.ts';
import { Memo } from './memo.ts';
import { parseReference, valueInside, type Reference } from './references.ts';

export type EntryType = 'duration' | 'cubicBezier' | 'dimension' | 'number';

/** A token's value, or one field of it, respelled as a DTCG token of its own. */
export interface Entry {
  /** Its name for the token library, which would take some of users' names for syntax. */
  key: string;
  source: RawToken;
  $type: EntryType;
  $value: Json;
  /** The entries that its value refers to. */
  needs: Entry[];
  /** Set if its whole value is an alias: the entry at the end of the chain. */
  aliasOf?: Entry;
  /** DTCG has only curves, so any other easing travels beside a stand-in value. */
  easing?: Spring | CssEasing | { bounce: number; period: Entry };
  /** Set if it is a time whose unit is yet to be decided. */
  bareTime?: BareTime;
}

const EXPECTED: Record<EntryType, string> = {
  duration: 'a time, such as "200ms"',
  cubicBezier: 'a cubic Bézier curve, a keyword such as "ease-in", steps(), linear() or a spring',
  dimension: 'a length, such as "24px"',
  number: 'a number',
};

const STAND_IN = [0, 0, 1, 1];

/** Respells tokens as strict DTCG. Aliases stay aliases: resolving them is the library's work. */
export class Normaliser {
  readonly notes: Set<string> = new Set();
  readonly #aliases: Aliases;
  readonly #exactFiles: Set<string>;
  readonly #entries = new Memo<Entry>();
  #count = 0;

  /** `exactFiles` are those that this package wrote, whose numbers have no noise to remove. */
  constructor(aliases: Aliases, exactFiles: Set<string>) {
    this.#aliases = aliases;
    this.#exactFiles = exactFiles;
  }

  entry(source: RawToken, inside: string[], $type: EntryType): Entry {
    return this.#entries.get(source, [$type, ...inside], () =>
      this.#create(source, valueInside(source.value, inside) ?? null, $type),
    );
  }

  #create(source: RawToken, value: Json, $type: EntryType): Entry {
    if (source.fault) refuse({ file: source.file, token: source.id, ...source.fault });
    const entry: Entry = { key: `t${this.#count++}`, source, $type, $value: null, needs: [] };
    const reference = parseReference(value);
    entry.aliasOf = reference && this.#link(entry, reference, $type);
    entry.$value = entry.aliasOf
      ? `{${entry.aliasOf.key}}`
      : (this.#literal(entry, value) ??
        refuseToken(source, `${quote(value)} is not ${EXPECTED[$type]}.`));
    return entry;
  }

  #link(entry: Entry, reference: Reference, $type: EntryType): Entry {
    const { source, inside } = this.#aliases.find(reference, entry.source);
    if (!mayBeGuessed(source) && !toQuantity(source.value) && !toHandles(source.value)) {
      const cause = `The alias {${reference.id}} is of type ${quote(source.type)}, not ${EXPECTED[$type]}.`;
      refuseToken(entry.source, cause);
    }
    // The library's time soars with the length of a chain, so each alias goes straight to the end.
    const next = this.entry(source, inside, $type);
    const linked = next.aliasOf ?? next;
    entry.needs.push(linked);
    return linked;
  }

  #literal(entry: Entry, value: Json): Json | undefined {
    if (entry.$type === 'cubicBezier') return this.#easing(entry, withoutFigmaWrapper(value));
    const quantity = toQuantity(this.#aliases.compute(value, entry.source));
    if (!quantity) return undefined;
    const amount = this.#number(entry, quantity.value);
    if (entry.$type === 'number') {
      return typeof amount === 'number' && !quantity.unit ? amount : undefined;
    }
    return quantity.unit ? { value: amount, unit: quantity.unit } : this.#withUnit(entry, amount);
  }

  #number(entry: Entry, given: Json): Json {
    const reference = parseReference(given);
    if (reference) return { $ref: `#/${this.#link(entry, reference, 'number').key}/$value` };
    const value = toNumber(this.#aliases.compute(given, entry.source));
    const isNoisy = typeof value === 'number' && !this.#exactFiles.has(entry.source.file);
    return isNoisy ? withoutFloatNoise(value) : value;
  }

  #withUnit(entry: Entry, value: Json): Json {
    const { $type, source } = entry;
    if ($type === 'dimension') return { value, unit: 'px' };
    if (isFigmaTransition(source)) {
      this.notes.add(
        `${source.file}: Read the times of Figma transitions as seconds, as Figma writes them.`,
      );
      return { value, unit: 's' };
    }
    if (typeof value !== 'number') return { value, unit: '' };
    // Zero is the same in both units, and a negative time is refused in both.
    if (value > 0) entry.bareTime = { token: source.id, value };
    return { value, unit: 'ms' };
  }

  #easing(entry: Entry, value: Json): Json | undefined {
    const { source } = entry;
    const named = figmaSpring(value);
    if (named) {
      this.notes.add(`${source.file}: Read ${source.id} as Figma's spring ${quote(value)}.`);
      return this.#easing(entry, named);
    }

    const numberOf = (given: Json = null): number => {
      const number = toNumber(this.#aliases.operand(given, source));
      return typeof number === 'number' ? number : NaN;
    };
    if (isPhysicalSpring(value)) {
      entry.easing = physicalSpring(value as JsonObject, numberOf);
    } else if (isBounceSpring(value)) {
      const { bounce, duration } = value as JsonObject;
      const period = this.#create(source, duration ?? DEFAULT_PERIOD, 'duration');
      entry.needs.push(period);
      entry.easing = { bounce: numberOf(bounce), period };
    } else if (typeof value === 'string') {
      entry.easing = toCssEasing(value);
    }
    return entry.easing ? STAND_IN : toHandles(value)?.map((handle) => this.#number(entry, handle));
  }
}

/** The entries, and all that they refer to. */
export function withNeeds(entries: Entry[]): Entry[] {
  // A set visits what is added while it is being walked, so this takes in whole alias chains.
  const closure = new Set(entries);
  for (const entry of closure) entry.needs.forEach((needed) => closure.add(needed));
  return [...closure];
}
