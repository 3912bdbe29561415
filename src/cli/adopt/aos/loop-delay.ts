import type { Node } from '@babel/types';
import { nameOf, withoutTypes } from '../source/script.ts';
import { expressionOf, type Attribute } from '../templates/attributes.ts';

/** A `data-aos-delay` that is worked out from the index of a `v-for`. */
export interface LoopDelay {
  /** The delay of each item in turn, for as many as the loop may have, or else for a long one. */
  delays: number[];
  /** Gives the same as a number. */
  code: string;
  /** The loop's variable, and its value for the first item. */
  counter: string;
  first: number;
}

const LONG_LOOP = 100;
const OPERATORS = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b): number => a + b],
  ['-', (a, b): number => a - b],
  ['*', (a, b): number => a * b],
  ['%', (a, b): number => a % b],
]);

/** The value of arithmetic on numbers and one variable. Anything else gives `NaN`. */
function evaluate(expression: Node, counter: string, value: number): number {
  const node = withoutTypes(expression);
  if (node.type === 'NumericLiteral') return node.value;
  if (node.type === 'Identifier') return node.name === counter ? value : NaN;
  if (node.type !== 'BinaryExpression') return NaN;
  const [a, b] = [node.left, node.right].map((each) => evaluate(each, counter, value));
  return OPERATORS.get(node.operator)?.(a!, b!) ?? NaN;
}

/** The number inside `${…}`, `String(…)` or `.toString()`. */
function withoutConversion(node: Node): Node {
  if (node.type === 'TemplateLiteral' && node.expressions.length === 1) {
    return node.quasis.every(({ value }) => !value.raw) ? node.expressions[0]! : node;
  }
  if (node.type !== 'CallExpression') return node;
  const { callee, arguments: given } = node;
  if (nameOf(callee) === 'String' && given.length === 1) return given[0]!;
  const isToString = callee.type === 'MemberExpression' && nameOf(callee.property) === 'toString';
  return isToString && given.length === 0 ? callee.object : node;
}

/** The variables of a `v-for` that count, each with its first value, and how many items it may have. */
function countersOf(loop: string): { counters: [name: string, first: number][]; length: number } {
  const [, aliases = '', source = ''] = /^\s*\(?([^]*?)\)?\s+(?:in|of)\s+([^]*)$/.exec(loop) ?? [];
  const [item, ...rest] = aliases
    .replace(/[{[][^]*[}\]]/, '')
    .split(',')
    .map((each) => each.trim());
  const length = /^\d+$/.test(source.trim()) ? Number(source) : undefined;
  const counters: [string, number][] = rest.slice(-1).map((name) => [name, 0]);
  if (length) counters.push([item!, 1]);
  return { counters, length: Math.min(length || LONG_LOOP, LONG_LOOP) };
}

/** Reads a bound delay, if it depends on nothing but the place in a loop. */
export function readLoopDelay(delay: Attribute, loop?: Attribute): LoopDelay | undefined {
  const expression = expressionOf(delay);
  if (!expression || !loop?.value) return undefined;
  const node = withoutConversion(expression);
  const { counters, length } = countersOf(loop.value.text);
  const code = loop.value.file.text.slice(node.start!, node.end!);
  return counters
    .map(([counter, first]) => {
      const delays = Array.from({ length }, (_, index) => evaluate(node, counter, first + index));
      return { delays, code, counter, first };
    })
    .find(({ delays }) => !delays.some(Number.isNaN));
}

/** The step from each item to the next, if it is always the same and rises. */
export function stepOf({ delays }: LoopDelay): number | undefined {
  const step = delays[1]! - delays[0]!;
  return step > 0 && delays.every((ms, index) => ms === delays[0]! + index * step)
    ? step
    : undefined;
}
