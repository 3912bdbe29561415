// Follows a part of a timing from its declaration, through variables, to tokens or to a plain value.

import parse, { type FunctionNode, type Node } from 'postcss-value-parser';
import type { Cascade, Declaration } from './cascade.ts';
import { itemAt } from './css-text.ts';
import { SASS_MARK } from './marks.ts';
import { readSassMark } from './sass-values.ts';
import type { TimingRole, TokenId } from './types.ts';

/** One word or function of a value, once its variables are followed. */
export interface Term {
  kind: 'time' | 'easing' | 'comma' | 'other';
  /** As CSS that still follows its tokens. */
  css: string;
  /** With none, it is a plain value. */
  tokens: TokenId[];
  /** Where it is written. */
  declaration: Declaration;
}

export type Terms = Partial<Record<TimingRole, Term>>;

export interface Subject {
  el: Element;
  pseudoElement?: string;
  cascade: Cascade;
}

export const LONGHANDS = { duration: 'duration', easing: 'timing-function', delay: 'delay' };

const TOKEN = /^--motion-(duration|easing|settle|stagger)-(.+)$/;
const TIME = /^([+-]?\d*\.?\d+(e[+-]?\d+)?m?s|calc|min|max|clamp)$/i;
const EASING = /^(linear|ease(-in)?(-out)?|step-(start|end)|steps|cubic-bezier)$/i;
/** Ends a circle of variables. */
const DEEPEST = 12;

/** The token that a variable holds. A spring's time to settle belongs to that easing. */
export function tokenOf(variable: string): TokenId | undefined {
  const [, kind, name] = TOKEN.exec(variable) ?? [];
  return name ? ({ kind: kind === 'settle' ? 'easing' : kind, name } as TokenId) : undefined;
}

function followVariable(node: FunctionNode, from: Declaration, on: Subject, depth: number): Term[] {
  const [{ value: name } = { value: '' }, , ...fallback] = node.nodes;
  const isSet = !!getComputedStyle(on.el, on.pseudoElement).getPropertyValue(name);
  const variables = name.startsWith(SASS_MARK)
    ? Object.keys(readSassMark(name, on.cascade.tokenValues(on.el))?.factors ?? {})
    : [isSet ? name : ''];
  const tokens = variables.flatMap((variable) => tokenOf(variable) ?? []);
  if (tokens.length > 0) {
    const kind = variables[0]!.startsWith('--motion-easing-') ? 'easing' : 'time';
    return [{ kind, css: parse.stringify(node), tokens, declaration: from }];
  }
  if (!isSet) return toTerms(fallback, from, on, depth);

  const next = depth < DEEPEST && on.cascade.find(on.el, on.pseudoElement, name);
  if (next) return toTerms(parse(next.value).nodes, next, on, depth + 1);
  // It has its value from `@property`, or from a stylesheet that can't be read.
  const value = getComputedStyle(on.el, on.pseudoElement).getPropertyValue(name);
  return toTerms(parse(value).nodes, from, on, depth + 1);
}

function toTerms(nodes: Node[], declaration: Declaration, on: Subject, depth = 0): Term[] {
  return nodes.flatMap((node): Term[] => {
    const { type, value } = node;
    if (type === 'space' || type === 'comment') return [];
    if (type === 'function' && value === 'var') return followVariable(node, declaration, on, depth);
    const inner = type === 'function' ? toTerms(node.nodes, declaration, on, depth) : [];
    const kind = TIME.test(value) ? 'time' : EASING.test(value) ? 'easing' : 'other';
    return [
      {
        kind: type === 'div' && value === ',' ? 'comma' : kind,
        css: parse.stringify(node),
        tokens: inner.flatMap(({ tokens }) => tokens),
        declaration,
      },
    ];
  });
}

/** The items of a declared list, each as its terms. */
export function itemsOf(declaration: Declaration, on: Subject): Term[][] {
  const items: Term[][] = [[]];
  for (const term of toTerms(parse(declaration.value).nodes, declaration, on)) {
    if (term.kind === 'comma') items.push([]);
    else items.at(-1)!.push(term);
  }
  return items;
}

/**
 * The term that sets a part of a timing. Without one, the part has CSS's initial value.
 * @param index which of the element's transitions or animations
 */
export function trace(
  declaration: Declaration | undefined,
  on: Subject,
  role: TimingRole,
  index: number,
): Term | undefined {
  if (!declaration) return undefined;
  const kind = role === 'easing' ? 'easing' : 'time';
  const terms = itemAt(itemsOf(declaration, on), index)!.filter((term) => term.kind === kind);
  const isShorthand = !declaration.property.includes('-');
  return terms[role === 'delay' && isShorthand ? 1 : 0];
}
