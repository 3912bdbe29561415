import type { Node } from '@babel/types';
import type { TokenKind } from '../../../tokens/index.ts';
import type { Json } from '../../../tokens/model/model.ts';
import { parseTime } from '../../../utils/css-time.ts';
import { toKebabCase } from '../../../utils/kebab-case.ts';
import { left, onTokens, replaceable, type Finding, type Place } from '../findings.ts';
import type { Scan } from '../scan.ts';
import { outcomesOf, placeOf, propertiesOf, valueOf } from '../source/script.ts';
import { isMotion, readCurve, type Literal } from '../tokens/literal.ts';
import { exit, listChange, reveal, type Purpose } from '../tokens/purpose.ts';
import { expressionOf, type Attribute } from './attributes.ts';

export const OUR_DIRECTIVE = /^v-animate(-group|-list)?$/;
export const OUR_COMPONENT = /^animate-(item|text|transition|router-view)$/;

const KINDS = new Map<string, TokenKind>([
  ['duration', 'duration'],
  ['exit-duration', 'duration'],
  ['delay', 'duration'],
  ['max-delay', 'duration'],
  ['stagger', 'stagger'],
  ['easing', 'easing'],
  ['exit-easing', 'easing'],
  ['distance', 'distance'],
]);

const PURPOSES: Record<string, Purpose> = {
  'v-animate-list': listChange,
  'animate-transition': { name: 'enter', description: 'something takes to enter' },
  'animate-router-view': { name: 'page-open', description: 'the page takes to open' },
};

/** The tokens whose names are times. A project's own are never named so. */
const NAMED_BY_TIME = ['400ms', '600ms', '800ms', '1s'];

function readOption(kind: TokenKind, text: string): Literal['value'] | undefined {
  if (kind === 'easing') return readCurve(text);
  if (kind !== 'distance') return parseTime(text) ?? parseTime(`${text}ms`);
  const [, amount, unit = 'px'] = /^(-?\d*\.?\d+)(px|rem)?$/.exec(text) ?? [];
  return amount ? { value: Number(amount), unit: unit as 'px' | 'rem' } : undefined;
}

function optionFindings(
  place: Place,
  [option, given]: [string, Json | undefined],
  owner: string,
  quote: string,
): Finding[] {
  const kind = KINDS.get(option)!;
  if (given === null || place.text === 'undefined') return [];
  if (given === undefined) return [left(place, 'it is bound to a value in script')];
  const text = String(given);
  const value =
    kind === 'duration' && NAMED_BY_TIME.includes(text) ? undefined : readOption(kind, text);
  if (value === undefined) {
    if (/^(linear|step-\w+|steps\(.*)$/.test(text)) return [];
    const isName = /^(?![\d.]+(em|v[hw])$)[\p{L}\p{N}_-]+$/u.test(text);
    return [isName ? onTokens(place) : left(place, 'no token can hold it')];
  }
  const amount = typeof value === 'number' ? value : (value as { value?: number }).value;
  if (amount === 0 || (typeof value === 'number' && !isMotion(value))) return [];
  if (amount !== undefined && amount < 0) return [left(place, 'no token can hold it')];
  const purpose = option.startsWith('exit') ? exit : (PURPOSES[owner] ?? reveal);
  const literal = { kind, value, purpose, isDelay: option.endsWith('delay') };
  return [replaceable(place, literal, (token) => quote + token + quote)];
}

function boundFindings(
  attribute: Attribute,
  option: string,
  value: Node,
  owner: string,
): Finding[] {
  const { file, at } = attribute.value!;
  const quote = file.text[at - 1] === "'" ? '"' : "'";
  return outcomesOf(value).flatMap((node) => {
    const place = placeOf(file, node);
    if (!attribute.isQuoted) return left(place, 'the attribute has no quotes');
    return optionFindings(place, [option, valueOf(node)], owner, quote);
  });
}

function add(scan: Scan, findings: Finding[], owner: Place): void {
  if (findings.length === 0) scan.findings.push(onTokens(owner));
  scan.findings.push(...findings.filter(({ at }) => !scan.file.isIgnored(at)));
}

/** Finds numbers in the options of one of our directives. With none, it plays on the tokens. */
export function scanDirective(scan: Scan, directive: Attribute): void {
  const expression = expressionOf(directive);
  const outcomes = expression ? outcomesOf(expression) : [];
  // Options that script holds may be anything, so they count neither way.
  const isKnown = (node: Node): boolean =>
    node.type === 'ObjectExpression' || valueOf(node) !== undefined;
  if (outcomes.length > 0 && !outcomes.some(isKnown)) return;
  const findings = outcomes
    .flatMap((node) => (node.type === 'ObjectExpression' ? [...propertiesOf(node)] : []))
    .filter(([key]) => KINDS.has(toKebabCase(key)))
    .flatMap(([key, { value }]) =>
      boundFindings(directive, toKebabCase(key), value, directive.name),
    );
  add(scan, findings, { file: scan.file, at: directive.start, text: directive.name });
}

/** The same for the props of one of our components. */
export function scanProps(scan: Scan, component: Place, attributes: Attribute[]): void {
  const findings = attributes.flatMap((attribute) => {
    const { name, value, isExpression } = attribute;
    if (!KINDS.has(name) || !value) return [];
    if (!isExpression) return optionFindings(value, [name, value.text], component.text, '');
    const expression = expressionOf(attribute);
    return expression ? boundFindings(attribute, name, expression, component.text) : [];
  });
  add(scan, findings, component);
}
