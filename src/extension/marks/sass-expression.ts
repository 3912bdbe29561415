// Works out what a Sass expression says of timing, without running Sass and without the tokens' values.

import type { SassValue } from '../../inspect/marks.ts';
import { parseTime } from '../../utils/css-time.ts';

/** One value of a list. A time or an easing with no factors is written as it is. */
export type Term =
  | ({ kind: 'time' | 'easing' } & SassValue)
  | { kind: 'number'; value: number }
  | { kind: 'word'; text: string };

/** What names mean where an expression stands. Each gives nothing for a name that it can't find. */
export interface Scope {
  variable(name: string): Term[] | undefined;
  call(name: string, args: Term[]): Term[] | undefined;
}

const PIECE =
  /"[^"]*"|'[^']*'|(?:(?<![\w)}])-)?\d*\.?\d+[\p{L}%]*|(?:[\w-]+\.)?\$?-*[\p{L}_][\p{L}\p{N}_-]*\(?|#\{|\S/gu;
const TOKEN_FUNCTION = /^(duration|settle|stagger|easing)(-fallback)?$/;
const EASING = /^(linear|ease(-in)?(-out)?|step-(start|end)|steps|cubic-bezier)$/;

const word = (text: string): Term => ({ kind: 'word', text });
export const isWord = (term: Term | undefined, text: string): boolean =>
  term?.kind === 'word' && term.text === text;

/** A token's name may look like a time, as `800ms` does, or like an easing. */
const spellings = new WeakMap<Term, string>();
export const spellingOf = (term: Term | undefined): string | undefined =>
  term?.kind === 'word' ? term.text : term && spellings.get(term);

export function literal(text: string): Term {
  const offset = parseTime(text);
  let term = word(text);
  if (offset !== undefined) term = { kind: 'time', factors: {}, offset };
  if (/^-?[\d.]+$/.test(text)) term = { kind: 'number', value: Number(text) };
  if (EASING.test(text)) term = { kind: 'easing', factors: {}, offset: 0 };
  spellings.set(term, text);
  return term;
}

/** What one of our functions gives. With no name that can be read, it is some token of its kind. */
function tokenTerm(kind: string, name: Term[]): Term & SassValue {
  const variable = `--motion-${kind}-${(name.length === 1 && spellingOf(name[0])) || ''}`;
  return { kind: kind === 'easing' ? 'easing' : 'time', factors: { [variable]: 1 }, offset: 0 };
}

function scale(term: Term, by: number): Term | undefined {
  if (term.kind === 'number') return { kind: 'number', value: term.value * by };
  if (term.kind !== 'time') return undefined;
  const factors = Object.entries(term.factors).map(([name, factor]) => [name, factor * by]);
  return { kind: 'time', factors: Object.fromEntries(factors), offset: term.offset * by };
}

function add(a: Term, b: Term | undefined): Term | undefined {
  if (a.kind === 'number' && b?.kind === 'number')
    return { kind: 'number', value: a.value + b.value };
  if (a.kind !== 'time' || b?.kind !== 'time') return undefined;
  const factors = { ...a.factors };
  for (const [name, by] of Object.entries(b.factors)) factors[name] = (factors[name] ?? 0) + by;
  return { kind: 'time', factors, offset: a.offset + b.offset };
}

function operate(a: Term, operator: string, b: Term): Term | undefined {
  if (operator === '+' || operator === '-') return add(a, scale(b, operator === '+' ? 1 : -1));
  if (b.kind === 'number') return scale(a, operator === '*' ? b.value : 1 / b.value);
  return operator === '*' && a.kind === 'number' ? scale(b, a.value) : undefined;
}

/** What can't be worked out keeps its operands, as `calc(var(--turn) * 40ms)` does in the CSS. */
function combine(left: Term[], operator: string, right: Term[]): Term[] {
  const isPair = left.length === 1 && right.length === 1;
  const result = isPair && operate(left[0]!, operator, right[0]!);
  return result ? [result] : [...left, ...right];
}

/** The items of a list, or the arguments of a call. Brackets inside an item stay whole. */
export function splitAtCommas(terms: Term[]): Term[][] {
  const items: Term[][] = [[]];
  let depth = 0;
  for (const term of terms) {
    depth += Number(isWord(term, '(')) - Number(isWord(term, ')'));
    if (depth === 0 && isWord(term, ',')) items.push([]);
    else items.at(-1)!.push(term);
  }
  return items;
}

function lookUp(map: Term[], key: Term[]): Term[] {
  const kind = map.length === 1 && /^\$(duration|easing)$/.exec(spellingOf(map[0]) ?? '')?.[1];
  if (kind) return [tokenTerm(kind, key)];
  const entry = splitAtCommas(map.slice(1, -1)).find(
    ([name, colon]) => isWord(colon, ':') && spellingOf(name) === spellingOf(key[0]),
  );
  return entry?.slice(2) ?? [];
}

function call(name: string, args: Term[], scope: Scope): Term[] {
  const [first = [], second = []] = splitAtCommas(args);
  const [, kind] = TOKEN_FUNCTION.exec(name) ?? [];
  if (kind) return [tokenTerm(kind, isWord(first[1], ':') ? first.slice(2) : first)];
  if (EASING.test(name)) return [literal(name)];
  if (name === 'div') return combine(first, '/', second);
  if (name === 'get' || name === 'map-get') return lookUp(first, second);
  if (name === 'calc') return args;
  return scope.call(name, args) ?? [word('('), ...args, word(')')];
}

export function evaluate(expression: string, scope: Scope): Term[] {
  const pieces = [...(expression.match(PIECE) ?? [])];

  function operand(): Term[] {
    const piece = pieces.shift() ?? '';
    const name = piece.replace(/^[\p{L}_][\w-]*\./u, '');
    if (piece === '-') return combine([{ kind: 'number', value: -1 }], '*', operand());
    if (piece === '#{') return list();
    if (piece === '(') {
      const inner = list();
      return inner.length === 1 ? inner : [word('('), ...inner, word(')')];
    }
    if (/^["']/.test(piece)) return [literal(piece.slice(1, -1))];
    if (name.endsWith('(')) return call(name.slice(0, -1), list(), scope);
    // Before a colon, it is the name of an argument.
    if (name.startsWith('$')) return (pieces[0] !== ':' && scope.variable(name)) || [word(name)];
    return [literal(piece)];
  }

  function chain(operators: string[], next: () => Term[]): Term[] {
    let terms = next();
    while (operators.includes(pieces[0]!)) terms = combine(terms, pieces.shift()!, next());
    return terms;
  }

  /** It takes the bracket that ends it. */
  function list(): Term[] {
    const terms: Term[] = [];
    while (pieces.length > 0 && pieces[0] !== ')' && pieces[0] !== '}') {
      terms.push(...chain(['+', '-'], () => chain(['*', '/'], operand)));
    }
    pieces.shift();
    return terms;
  }

  return list();
}
