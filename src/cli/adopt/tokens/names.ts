import { isBezier, type Easing, type TokenKind } from '../../../tokens/index.ts';
import { groupBy } from '../group-by.ts';
import { amountOf, keywordOf, type Literal, type Value } from './literal.ts';

/** A value that needs a new token, with every literal that will take it. */
export interface NewValue {
  value: Value;
  literals: Literal[];
}

/** The names of one kind of token that are in use. One whose value is unknown maps to nothing. */
export type Names = Map<string, Value | undefined>;

const NAMES_A_KEYWORD = /^app-(linear|ease|(ease-)?(in|out|in-out))$/;
/** The amount that is `md` on each scale. A step is half as much again as the one before. */
const MIDDLE = { duration: 300, stagger: 80, distance: 40 };
const STEP = 1.5;
const WHOLE_SCALE = 5;
const PX_IN_REM = 16;

/** The name that a literal's purpose gives it, if that says anything. */
export function stemOf({ kind, value, purpose, isDelay }: Literal): string | undefined {
  const { name, isVague } = purpose;
  if (isVague) return undefined;
  if (kind !== 'easing') return isDelay && !name.endsWith('delay') ? `${name}-delay` : name;
  const mayMislead = keywordOf(value) ? /ease|linear/.test(name) : NAMES_A_KEYWORD.test(name);
  const ends = endsIn(name);
  return mayMislead || (ends && ends !== endsIn(shapeOf(value as Easing))) ? undefined : name;
}

/** The ends that a curve of this name would be taken to ease. */
const endsIn = (name: string): string | undefined => /\b(in-out|in|out)\b/.exec(name)?.[0];

export function sharedStemOf({ literals }: NewValue): string | undefined {
  const stems = new Set(literals.map(stemOf));
  return stems.size === 1 ? [...stems][0] : undefined;
}

function shapeOf(easing: Easing): string {
  const keyword = keywordOf(easing);
  if (keyword) return `css-${keyword}`;
  if (!isBezier(easing)) return 'custom';
  const [x1, y1, x2, y2] = easing;
  if (y1 < 0) return y2 > 1 ? 'back-in-out' : 'back-in';
  if (Math.max(y1, y2) > 1) return 'back-out';
  // How far each handle is from the diagonal says how slowly that end moves.
  const [start, end] = [x1 - y1, y2 - x2];
  const ends = [...(start > 0.1 ? ['in'] : []), ...(end > 0.1 ? ['out'] : [])];
  if (ends.length === 0) return 'custom';
  return [Math.max(start, end) > 0.6 ? 'strong' : 'soft', ...ends].join('-');
}

function firstFree(name: string, names: Names): string {
  let free = name;
  for (let number = 2; names.has(free); number++) free = `${name}-${number}`;
  return free;
}

/** `md` for 0, then `lg`, `xl` and `2xl`; and below it `sm`, `xs` and `2xs`. */
function sizeAt(step: number): string {
  if (Math.abs(step) < 2) return ['sm', 'md', 'lg'][step + 1]!;
  return `${Math.abs(step) > 2 ? Math.abs(step) - 1 : ''}${step < 0 ? 'xs' : 'xl'}`;
}

function stepOf(name: string): number | undefined {
  const [size, times = '1', end] = /^(?:sm|md|lg|(\d+)?x([sl]))$/.exec(name) ?? [];
  if (!size) return undefined;
  return end ? (Number(times) + 1) * (end === 's' ? -1 : 1) : ['sm', 'md', 'lg'].indexOf(size) - 1;
}

const sizeOf = (value: Value): number =>
  amountOf(value) * ((value as { unit?: string }).unit === 'rem' ? PX_IN_REM : 1);

/** From the middle outwards, so that each value finds a free step beyond those before it. */
function idealSteps(
  kind: keyof typeof MIDDLE,
  values: NewValue[],
  names: Names,
): [NewValue, number][] {
  const ascending = values.toSorted((a, b) => sizeOf(a.value) - sizeOf(b.value));
  // A new scale that is long enough lies evenly about its own middle, which keeps its names short.
  const isWhole =
    values.length >= WHOLE_SCALE && ![...names.keys()].some((name) => stepOf(name) !== undefined);
  return ascending
    .map((each, index): [NewValue, number] => [
      each,
      isWhole
        ? index - ((values.length - 1) >> 1)
        : Math.log(sizeOf(each.value) / MIDDLE[kind]) / Math.log(STEP),
    ])
    .sort(([, a], [, b]) => Math.abs(a) - Math.abs(b))
    .map(([each, steps]) => [each, Math.max(-2, Math.min(2, Math.round(steps)))]);
}

/** The free step nearest to `ideal` that keeps the scale in order, or else a name between two. */
function placeOnScale(value: Value, ideal: number, names: Names): string {
  let [below, above] = [-Infinity, Infinity];
  for (const [name, other] of names) {
    const step = stepOf(name);
    if (step === undefined || other === undefined) continue;
    if (sizeOf(other) <= sizeOf(value)) below = Math.max(below, step);
    else above = Math.min(above, step);
  }
  if (above - below < 2) return firstFree(`${sizeAt(below)}-plus`, names);
  let step = Math.min(Math.max(ideal, below + 1), above - 1);
  const outward = above === Infinity ? 1 : below === -Infinity ? -1 : 0;
  while (outward && names.has(sizeAt(step))) step += outward;
  return firstFree(sizeAt(step), names);
}

/** Names up to three values for the purpose that they share, as `hover` and `hover-slow`. */
function purposeNames(stem: string, values: NewValue[], names: Names): [NewValue, string][] {
  const { kind, isDelay } = values[0]!.literals[0]!;
  if (kind === 'easing') return names.has(stem) ? [] : [[values[0]!, stem]];
  const middle = values.toSorted((a, b) => sizeOf(a.value) - sizeOf(b.value))[1];
  const base = names.has(stem) ? names.get(stem) : (values[2] ? middle : values[0])!.value;
  if (base === undefined) return [];
  const [less, more] = kind === 'distance' || isDelay ? ['short', 'long'] : ['fast', 'slow'];
  const named = values.map((each): [NewValue, string] => {
    if (each.value === base && !names.has(stem)) return [each, stem];
    return [each, `${stem}-${sizeOf(each.value) < sizeOf(base) ? less : more}`];
  });
  const free = new Set(named.map(([, name]) => name).filter((name) => !names.has(name)));
  return free.size === named.length ? named : [];
}

/**
 * Names new values of one kind, which come with the commonest first. No name holds its value, which
 * would be wrong as soon as someone tuned it.
 * @param isScaleOnly whether purposes give no names
 */
export function nameValues(
  kind: TokenKind,
  values: NewValue[],
  inUse: Names,
  isScaleOnly: boolean,
): Map<NewValue, string> {
  const names = new Map(inUse);
  const named = new Map<NewValue, string>();
  function give(each: NewValue, name: string): void {
    named.set(each, name);
    names.set(name, each.value);
  }

  for (const [stem, same] of isScaleOnly ? [] : groupBy(values, sharedStemOf)) {
    if (stem) for (const [each, name] of purposeNames(stem, same, names)) give(each, name);
  }
  const rest = values.filter((each) => !named.has(each));
  if (kind === 'easing') {
    for (const each of rest) give(each, firstFree(shapeOf(each.value as Easing), names));
    return named;
  }
  for (const [each, ideal] of idealSteps(kind, rest, names)) {
    give(each, placeOnScale(each.value, ideal, names));
  }
  return named;
}
