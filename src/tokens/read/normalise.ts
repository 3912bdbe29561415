import { toCssEasing } from '../css-easing.ts';
import { isObject, own } from '../json.ts';
import type { CssEasing, Json, Spring } from '../model.ts';
import { quote, refuse } from '../problems.ts';
import { decideUnit, type BareTime, type TimeUnit } from './bare-times.ts';
import { isFigmaTransition, mayBeMotion } from './classify.ts';
import type { RawToken } from './collect.ts';
import { MAX_DEPTH } from './parse-json.ts';
import { parseReference, type FindToken, type Reference } from './references.ts';
import {
  toHandles,
  toNumber,
  toQuantity,
  toSpring,
  toTransition,
  withoutFloatNoise,
} from './spellings.ts';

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
  /** DTCG has only curves, so any other easing travels beside a stand-in value. */
  easing?: Spring | CssEasing;
}

const EXPECTED: Record<EntryType, string> = {
  duration: 'a time, such as "200ms"',
  cubicBezier: 'a cubic Bézier curve, a keyword such as "ease-in", or a spring',
  dimension: 'a length, such as "24px"',
  number: 'a number',
};

/** The part of a value that a `$ref`, or a transition's field, points at. */
export function valueInside(whole: Json, keys: string[]): Json | undefined {
  return keys.reduce<Json | undefined>((value = null, key) => {
    if (Array.isArray(value)) return value[Number(key)];
    return own(toTransition(value) ?? {}, key) ?? (isObject(value) ? own(value, key) : undefined);
  }, whole);
}

/** Respells tokens as strict DTCG. Aliases stay aliases: resolving them is the library's work. */
export class Normaliser {
  readonly #find: FindToken;
  readonly #exactFiles: Set<string>;
  readonly #entries = new Map<RawToken, Map<string, Entry>>();
  readonly #bareTimes = new Map<string, (BareTime & { quantity: { unit: string } })[]>();
  readonly #figmaFiles = new Set<string>();
  #count = 0;

  /** `exactFiles` are those that this package wrote, whose numbers have no noise to remove. */
  constructor(find: FindToken, exactFiles: Set<string>) {
    this.#find = find;
    this.#exactFiles = exactFiles;
  }

  entry(source: RawToken, inside: string[], $type: EntryType, depth = 0): Entry {
    const known = this.#entries.get(source) ?? new Map<string, Entry>();
    this.#entries.set(source, known);
    const place = [$type, ...inside].join('/');
    if (known.has(place)) return known.get(place)!;

    const entry: Entry = { key: `t${this.#count++}`, source, $type, $value: null, needs: [] };
    known.set(place, entry);
    const value = valueInside(source.value, inside) ?? null;
    const reference = parseReference(value);
    entry.$value = reference
      ? `{${this.#link(entry, reference, $type, depth).key}}`
      : (this.#literal(entry, value, depth) ??
        refuseEntry(entry, `${quote(value)} is not ${EXPECTED[$type]}.`));
    return entry;
  }

  /** The files that hold times with no unit. */
  get filesWithBareTimes(): string[] {
    return [...new Set([...this.#figmaFiles, ...this.#bareTimes.keys()])];
  }

  /** Gives a file's bare times their unit, once all are known, and returns notes that say which. */
  settleUnit(file: string, asked?: TimeUnit): string[] {
    const notes = this.#figmaFiles.has(file)
      ? [`${file}: Read the times of Figma transitions as seconds, as Figma writes them.`]
      : [];
    const times = this.#bareTimes.get(file);
    if (!times) return notes;
    const { unit, note } = decideUnit(file, times, asked);
    for (const { quantity } of times) quantity.unit = unit;
    return [...notes, note];
  }

  #link(entry: Entry, { id, inside }: Reference, $type: EntryType, depth: number): Entry {
    const target = this.#find(id, entry.source);
    if (!target || valueInside(target.value, inside) === undefined) {
      refuseEntry(
        entry,
        `The alias {${[id, ...inside].join('.')}} is missing: no file given defines it.`,
      );
    }
    if (!mayBeMotion(target) && !toQuantity(target.value) && !toHandles(target.value)) {
      refuseEntry(
        entry,
        `The alias {${id}} is of type ${quote(target.type)}, not ${EXPECTED[$type]}.`,
      );
    }
    if (depth >= MAX_DEPTH) refuseEntry(entry, `Its aliases are more than ${MAX_DEPTH} deep.`);
    const linked = this.entry(target, inside, $type, depth + 1);
    entry.needs.push(linked);
    return linked;
  }

  #number(entry: Entry, value: Json, depth: number): Json {
    const reference = parseReference(value);
    if (reference) return { $ref: `#/${this.#link(entry, reference, 'number', depth).key}/$value` };
    const isNoisy = typeof value === 'number' && !this.#exactFiles.has(entry.source.file);
    return isNoisy ? withoutFloatNoise(value) : value;
  }

  #literal(entry: Entry, value: Json, depth: number): Json | undefined {
    if (entry.$type === 'number') {
      const number = toNumber(value);
      return typeof number === 'number' ? this.#number(entry, number, depth) : undefined;
    }
    if (entry.$type === 'cubicBezier') {
      entry.easing = typeof value === 'string' ? toCssEasing(value) : toSpring(value);
      if (entry.easing) return [0, 0, 1, 1];
      return toHandles(value)?.map((handle) => this.#number(entry, handle, depth));
    }

    const spelled = toQuantity(value);
    if (!spelled) return undefined;
    const quantity = { value: this.#number(entry, spelled.value, depth), unit: spelled.unit };
    if (!quantity.unit) this.#supplyUnit(entry, quantity);
    return quantity;
  }

  #supplyUnit({ $type, source }: Entry, quantity: { value: Json; unit: string }): void {
    const { value } = quantity;
    if ($type === 'dimension') {
      quantity.unit = 'px';
    } else if (isFigmaTransition(source)) {
      quantity.unit = 's';
      this.#figmaFiles.add(source.file);
    } else if (typeof value === 'number' && value <= 0) {
      // Zero is the same in both units, and a negative time is refused in both.
      quantity.unit = 'ms';
    } else if (typeof value === 'number') {
      const times = this.#bareTimes.get(source.file) ?? [];
      this.#bareTimes.set(source.file, times);
      times.push({ token: source.id, value, quantity });
    }
  }
}

function refuseEntry({ source }: Entry, cause: string): never {
  return refuse({ file: source.file, token: source.id, cause });
}
