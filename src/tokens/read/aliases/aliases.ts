import { isObject, isSameJson } from '../../model/json.ts';
import type { Json } from '../../model/model.ts';
import { TokenError } from '../../model/problems.ts';
import { refuseAlias, type RawToken } from '../raw-token.ts';
import { calculate } from '../values/arithmetic.ts';
import { declaredType, mayBeGuessed } from '../values/classify.ts';
import { Memo } from './memo.ts';
import { parseReference, valueInside, type Reference } from './references.ts';

/** A place in a token's value, and what is there. */
export interface Target {
  source: RawToken;
  inside: string[];
  value: Json;
}

const wholeOf = (source: RawToken): Target => ({ source, inside: [], value: source.value });

/** The result of `step`, or `undefined` if it meets a fault, which is then for others to report. */
function unlessBroken<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof TokenError) return undefined;
    throw error;
  }
}

/** Looks up what aliases point at, for what DTCG has no rule for: telling types, and arithmetic. */
export class Aliases {
  readonly #byId = new Map<string, RawToken[]>();
  readonly #isOverride: (token: RawToken) => boolean;
  readonly #computed = new Memo<Json>();
  /** Where the aliases that start at a token's whole value end. */
  readonly #ends = new Map<RawToken, Target>();

  /** An override's tokens count for other files only where nothing else has the name. */
  constructor(tokens: RawToken[], isOverride: (token: RawToken) => boolean) {
    this.#isOverride = isOverride;
    for (const token of tokens) {
      if (this.#byId.has(token.id)) this.#byId.get(token.id)!.push(token);
      else this.#byId.set(token.id, [token]);
    }
  }

  /** What `from` refers to: in its own file first, and then in the others. */
  find({ id, inside }: Reference, from: RawToken): Target {
    // Older Style Dictionary files end an alias with `.value`.
    const found = this.#byId.get(id) ?? this.#byId.get(id.replace(/\.\$?value$/, '')) ?? [];
    const [source, ...others] =
      [
        found.filter(({ entryFile }) => entryFile === from.entryFile),
        found.filter((token) => !this.#isOverride(token)),
      ].find((some) => some.length > 0) ?? found;

    const value = source && valueInside(source.value, inside);
    if (!source || value === undefined) {
      const alias = [id, ...inside].join('.');
      refuseAlias(from, `The alias {${alias}} is missing: no file given defines it.`);
    }
    const rival = others.find((other) => !isSameJson(other.value, source.value));
    if (rival) {
      refuseAlias(
        from,
        `The alias {${id}} has one value in ${source.file} and another in ${rival.file}.`,
      );
    }
    return { source, inside, value };
  }

  /** The end of a token's aliases, with any arithmetic done. It stops at one that is broken. */
  peek(token: RawToken): Target {
    if (!mayBeGuessed(token)) return wholeOf(token);
    const end = this.endOf(token);
    const { source, value } = end;
    // In a shorthand, a minus sign starts a delay.
    if (parseReference(value) || declaredType(source) === 'transition') return end;
    return { ...end, value: unlessBroken(() => this.compute(value, source)) ?? value };
  }

  /** The end of a token's aliases, as it is written. */
  endOf(start: RawToken): Target {
    const passed = new Map<RawToken, Set<string>>();
    let end = wholeOf(start);
    for (;;) {
      const { source, inside, value } = end;
      const known = inside.length === 0 ? this.#ends.get(source) : undefined;
      const places = passed.get(source) ?? new Set();
      const reference = known || places.has(inside.join('/')) ? undefined : parseReference(value);
      passed.set(source, places.add(inside.join('/')));
      const next = reference && unlessBroken(() => this.find(reference, source));
      end = next ?? known ?? end;
      if (!next) break;
    }
    for (const [token, places] of passed) if (places.has('')) this.#ends.set(token, end);
    return end;
  }

  /** The value with its arithmetic done. Text that is no formula stays as it is. */
  compute(value: Json, from: RawToken): Json {
    if (typeof value !== 'string') return value;
    return calculate(value, (alias) => this.operand(alias, from)) ?? value;
  }

  /** The number or quantity that a value is, refers to or works out to. */
  operand(value: Json, from: RawToken): Json {
    const reference = parseReference(value);
    if (reference) {
      const { source, inside, value: found } = this.find(reference, from);
      return this.#computed.get(source, inside, () => this.operand(found, source));
    }
    return isObject(value) && value.value !== undefined
      ? { ...value, value: this.operand(value.value, from) }
      : this.compute(value, from);
  }
}
