import jsep from 'jsep';
import { own } from '../../model/json.ts';
import type { Json } from '../../model/model.ts';
import { toQuantity, UNSIGNED_NUMBER } from './quantity.ts';

interface Amount {
  value: number;
  unit: string;
}

const LONGEST_FORMULA = 1000;
const OPERAND = new RegExp(
  String.raw`\{[^{}]+\}(?:m?s\b|px\b|rem\b)?|(?<![\w.])${UNSIGNED_NUMBER}(?: ?(?:m?s|px|rem)\b)?`,
  'gi',
);

const toDigits = (value: number, digits = 0): number =>
  Math.round(value * 10 ** digits) / 10 ** digits;

/** The operators and functions that Tokens Studio and CSS share, and nothing else. */
const OPERATIONS: Record<string, (...values: number[]) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  calc: (value) => value,
  min: Math.min,
  max: Math.max,
  clamp: (least, value, most) => Math.max(least, Math.min(value, most)),
  abs: Math.abs,
  floor: Math.floor,
  ceil: Math.ceil,
  round: (value, step = 1) => Math.round(value / step) * step,
  roundTo: toDigits,
};

/** A bare number takes the unit of those beside it. Two units must both be times. */
function operate(name: string, amounts: Amount[]): Amount | undefined {
  const operation = own(OPERATIONS, name);
  const units = amounts.map(({ unit }) => unit).filter(Boolean);
  const isMixed = new Set(units).size > 1;
  if (!operation || (isMixed && !units.every((unit) => /^m?s$/.test(unit)))) return undefined;

  const values = amounts.map(({ value, unit }) => (isMixed && unit === 's' ? value * 1000 : value));
  const value = operation(...values);
  if (name === '*' && units.length === 2) return undefined;
  if (name === '/' && amounts[1]!.unit) return amounts[0]!.unit ? { value, unit: '' } : undefined;
  return { value, unit: isMixed ? 'ms' : (units[0] ?? '') };
}

function compute(
  tree: jsep.Expression,
  operand: (name: string) => Amount | undefined,
): Amount | undefined {
  const apply = (name: string, ...nodes: jsep.Expression[]): Amount | undefined => {
    if (!own(OPERATIONS, name)) return undefined;
    const amounts: Amount[] = [];
    for (const node of nodes) {
      const amount = compute(node, operand);
      if (!amount) return undefined;
      amounts.push(amount);
    }
    return operate(name, amounts);
  };
  const node = tree as jsep.CoreExpression;
  switch (node.type) {
    case 'Identifier':
      return operand(node.name);
    case 'UnaryExpression': {
      const amount = compute(node.argument, operand);
      const isSign = node.operator === '-' || node.operator === '+';
      return amount && isSign
        ? operate(node.operator, [{ value: 0, unit: '' }, amount])
        : undefined;
    }
    case 'BinaryExpression':
      return apply(node.operator, node.left, node.right);
    case 'CallExpression':
      return apply(String(node.callee.name), ...node.arguments);
    default:
      return undefined;
  }
}

function parse(formula: string): jsep.Expression | undefined {
  try {
    return jsep(formula);
  } catch {
    return undefined;
  }
}

/**
 * The result of `{duration.base} * 3` or `calc(1s / 4)`, as text, or `undefined` if the text is no
 * such formula. It is parsed to a tree and never run. `valueOf` gives an alias's value.
 */
export function calculate(text: string, valueOf: (alias: string) => Json): string | undefined {
  if (text.length > LONGEST_FORMULA || !/[-+*/({]/.test(text) || toQuantity(text)) return undefined;
  const operands = new Map<string, string>();
  const tree = parse(
    text.replaceAll('\u2212', '-').replace(OPERAND, (operand) => {
      const name = `$${operands.size}`;
      operands.set(name, operand);
      return ` ${name} `;
    }),
  );

  function amountOf(name: string): Amount | undefined {
    const operand = operands.get(name) ?? '';
    const [, alias, suffix] = /^(\{.+\})(\w*)$/s.exec(operand) ?? [];
    const { value, unit = '' } = toQuantity(alias ? valueOf(alias) : operand) ?? {};
    if (typeof value !== 'number' || (unit && suffix)) return undefined;
    return { value, unit: unit || (suffix?.toLowerCase() ?? '') };
  }

  const result = tree && compute(tree, amountOf);
  if (!result || !Number.isFinite(result.value)) return undefined;
  return `${toDigits(result.value, 6)}${result.unit}`;
}
