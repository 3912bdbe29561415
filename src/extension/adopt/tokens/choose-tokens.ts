import {
  emptyModel,
  isBezier,
  type Easing,
  type MotionModel,
  type Token,
  type TokenKind,
} from '../../../tokens/index.ts';
import { isSameJson, own } from '../../../tokens/model/json.ts';
import type { Literal, TokenOf } from './literal.ts';
import { amountOf, isNameOf, namesFor, stemOf } from './names.ts';

type Value = Literal['value'];

export interface KnownTokens {
  /** The defaults, and the project's token files over them. */
  model: MotionModel;
  /** Tokens, as `kind-name`, whose value the app sets where we don't read it, as in Sass. */
  uncertain: Set<string>;
  /** Likewise, those whose class the app has for a purpose of its own. */
  taken?: Set<string>;
}

/** A value that `--snap` gives up for a near one. */
export interface Merge {
  kind: TokenKind;
  token: string;
  from: Value;
  to: Value;
}

export interface Choices {
  tokenOf: TokenOf;
  /** The tokens that are new. */
  added: MotionModel;
  merges: Merge[];
}

/** Times and distances are near within this share of the larger, and curves within this much. */
const NEAR_AMOUNT = 0.2;
const NEAR_HANDLE = 0.1;

/** How far apart two values are, where 1 is the most that counts as near. */
function gapBetween(kind: TokenKind, a: Value, b: Value): number {
  if (isSameJson(a, b)) return 0;
  if (kind === 'easing') {
    const [one, other] = [a, b] as [Easing, Easing];
    if (!isBezier(one) || !isBezier(other)) return Infinity;
    return Math.max(...one.map((handle, index) => Math.abs(handle - other[index]!))) / NEAR_HANDLE;
  }
  const [one, other] = [amountOf(a), amountOf(b)];
  const hasSameUnit = (a as { unit?: string }).unit === (b as { unit?: string }).unit;
  return hasSameUnit ? Math.abs(one - other) / Math.max(one, other) / NEAR_AMOUNT : Infinity;
}

function servesPurpose(name: string, literal: Literal): boolean {
  const { kind, purpose, isDelay } = literal;
  if (isNameOf(stemOf(literal), name)) return true;
  if (kind === 'duration') return !isDelay && !!purpose.defaults?.includes(name);
  if (kind === 'distance') return ['small', 'medium', 'large'].includes(name);
  if (kind === 'stagger') return ['tight', 'normal', 'slow'].includes(name);
  if (/^(emphasized-)?decelerate$/.test(name)) return purpose.way === 'enter';
  if (/^(emphasized-)?accelerate$/.test(name)) return purpose.way === 'leave';
  return ['standard', 'emphasized', 'overshoot'].includes(name);
}

function describe({ kind, purpose, isDelay }: Literal): string {
  if (kind === 'stagger') return 'The time between one member of a group and the next.';
  if (kind === 'distance') return 'How far something travels as it comes into view.';
  const time = `time that ${purpose.description}.`;
  if (kind === 'easing') return `The curve for the ${time}`;
  return isDelay ? `A wait before the ${time}` : `The ${time}`;
}

const purposeKey = (literal: Literal): string => `${literal.kind} ${stemOf(literal)}`;
const valueKey = (literal: Literal): string =>
  `${purposeKey(literal)} ${JSON.stringify(literal.value)}`;

/** For each purpose, one literal of each value, the commonest first. */
function distinctByPurpose(literals: Literal[]): Literal[][] {
  const purposes = new Map<string, Map<string, { literal: Literal; uses: number }>>();
  for (const literal of literals) {
    const values = purposes.get(purposeKey(literal)) ?? new Map();
    const key = valueKey(literal);
    purposes.set(purposeKey(literal), values);
    values.set(key, { literal, uses: (values.get(key)?.uses ?? 0) + 1 });
  }
  return [...purposes.values()].map((values) =>
    [...values.values()].sort((a, b) => b.uses - a.uses).map(({ literal }) => literal),
  );
}

/** Gives each literal a token of its value and its purpose: one that there is, or else a new one. */
export function chooseTokens(literals: Literal[], known: KnownTokens, snap: boolean): Choices {
  const added = emptyModel();
  const merges: Merge[] = [];
  const chosen = new Map<string, { name: string }>();

  for (const values of distinctByPurpose(literals)) {
    const first = values[0]!;
    const { kind } = first;
    const existing: Record<string, Token<Value>> = known.model.tokens[kind];
    const fresh: Record<string, Token<Value>> = added.tokens[kind];
    const isUncertain = (name: string): boolean =>
      [known.uncertain, known.taken].some((names) => names?.has(`${kind}-${name}`));
    const isFree = (name: string): boolean =>
      !own(existing, name) && !own(fresh, name) && !isUncertain(name);

    const candidates = Object.entries(existing)
      .filter(([name]) => !isUncertain(name) && servesPurpose(name, first))
      .map(([name, { value }]) => ({ name, value }));
    const unnamed: [Literal, { name: string }][] = [];
    const merged: [Value, { name: string; value: Value }][] = [];
    for (const literal of values) {
      const [nearest] = candidates
        .map((token) => ({ token, gap: gapBetween(kind, token.value, literal.value) }))
        .filter(({ gap }) => gap <= (snap ? 1 + 1e-9 : 0))
        .sort((a, b) => a.gap - b.gap);
      const token = nearest?.token ?? { name: '', value: literal.value };
      if (nearest?.gap) merged.push([literal.value, token]);
      if (!nearest) unnamed.push([literal, token]);
      if (!nearest) candidates.push(token);
      chosen.set(valueKey(literal), token);
    }

    const stem = stemOf(first);
    const base = isFree(stem) ? unnamed[0]?.[0].value : own(existing, stem)?.value;
    // Delays read best from the shortest up, and `slow` comes before `slower`.
    if (kind !== 'easing') {
      const from = first.isDelay || base === undefined ? 0 : amountOf(base);
      const distance = ([{ value }]: [Literal, unknown]): number =>
        Math.abs(amountOf(value) - from);
      unnamed.sort((a, b) => distance(a) - distance(b));
    }
    for (const [literal, token] of unnamed) {
      const names = namesFor(literal, (own(existing, stem) ?? own(fresh, stem))?.value);
      token.name = stem;
      while (!isFree(token.name)) token.name = names.next().value;
      fresh[token.name] = { value: literal.value, description: describe(literal) };
    }
    merges.push(
      ...merged.map(([from, { name, value }]) => ({ kind, token: name, from, to: value })),
    );
  }
  return { tokenOf: (literal) => chosen.get(valueKey(literal))!.name, added, merges };
}
