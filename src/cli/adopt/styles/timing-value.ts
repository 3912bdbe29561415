import type { FunctionNode } from 'postcss-value-parser';
import { parseTime } from '../../../utils/css-time.ts';
import type { Place } from '../findings.ts';
import type { TimingDeclaration } from '../scan.ts';
import { isMotion, readCurve, type Literal } from '../tokens/literal.ts';
import { isEasing, isValid } from './grammar.ts';
import { partOf, SASS_VARIABLE, TIMING_PROPERTY, type Part } from './layers.ts';

/** What one part of a value is. */
export type Reading<Read extends Part> = { part: Read } & (
  | { is: 'literal'; literal: Omit<Literal, 'purpose'> }
  | { is: 'left'; reason: string }
  | { is: 'on-tokens' }
  /** With `mayBeOther`, it may hold only the names of properties or keyframes. */
  | { is: 'custom-property'; name: string; mayBeOther: boolean }
);

const SASS_ARITHMETIC = /[$*%]|#\{|.\+|^[-+/]$|^[\d.]+m?s-/;
const TOKEN_FUNCTION = /^(?:#\{)?([\w-]+\.)?(duration|easing|settle|stagger)$/;
const TOKEN_MAP = /\$(duration|easing|motion-tokens)(?![\w-])/;
const CURVE_FUNCTION = /^(cubic-bezier|linear|steps)$/i;
const NAMES_A_TIME = /dur|speed|time|delay|fast|slow/i;
const NAMES_A_CURVE = /(?<![a-z])(eas(e|ing)|curve|bezier|timing-function)/i;
const NAMES_TIMING = /dur|speed|tim|delay|fast|slow|eas|curve|bezier|transition/i;

const ARITHMETIC = 'it is Sass arithmetic';
const NEGATIVE = 'a token holds no negative time';
const INVALID = 'the declaration is invalid, so browsers drop it, and a var() would revive it';
const UNKNOWN = "the declaration has a part that adopt can't work out, so it may be invalid";
const SECOND =
  'browsers that lack this form use the declaration before it, which a var() would end';

export function isArithmetic({ node }: Part): boolean {
  if (node.type === 'function') return node.value === '';
  return (
    node.type !== 'string' && SASS_ARITHMETIC.test(node.value) && !SASS_VARIABLE.test(node.value)
  );
}

export const isLoop = (layer: Part[]): boolean =>
  layer.some(({ text }) => /^infinite$/i.test(text));

const isFunction = ({ node }: Part, name: RegExp): boolean =>
  node.type === 'function' && name.test(node.value);

/** Whether a part is a `var()`, or holds one, by the time that a browser reads it. */
const isVariable = (part: Part): boolean =>
  isFunction(part, /^(var|v-bind)$/i) ||
  isFunction(part, TOKEN_FUNCTION) ||
  (isFunction(part, /^calc$/i) && /\b(var|v-bind)\(/.test(part.text));

const isComputed = (part: Part): boolean =>
  isArithmetic(part) ||
  part.text.includes('$') ||
  (part.node.type === 'function' && !CURVE_FUNCTION.test(part.node.value));

/** Why a `var()` in this value might change which declaration applies, if it might. */
export function obstacleIn(timing: TimingDeclaration, layers: Part[][]): string | undefined {
  const parts = layers.flat();
  if (timing.customProperty || parts.some(isVariable)) return undefined;
  if (parts.some(isComputed)) return UNKNOWN;
  if (!isValid(timing.property, layers)) return INVALID;
  const isRecent = ({ text }: Part): boolean => /^(linear\(|allow-discrete|auto$)/i.test(text);
  return timing.isRepeated && parts.some(isRecent) ? SECOND : undefined;
}

/** Says what the times, curves and variables in one layer of a timing property's value are. */
export function readLayer<Read extends Part>(
  layer: Read[],
  property: string,
  isAlone: boolean,
): Reading<Read>[] {
  const longhand = TIMING_PROPERTY.exec(property)?.[2];
  const readings: Reading<Read>[] = [];
  const leave = (part: Read, reason: string): void =>
    void readings.push({ part, is: 'left', reason });

  function readTimeIn(part: Read, time: number, kind: Literal['kind'], isDelay?: boolean): void {
    if (!isMotion(time)) return;
    if (time < 0) leave(part, NEGATIVE);
    else readings.push({ part, is: 'literal', literal: { kind, value: time, isDelay } });
  }

  function readVariable(part: Read, isTheTime: boolean): string {
    const name = (part.node as FunctionNode).nodes?.[0]?.value ?? part.text;
    const mayBeOther = !longhand && !isTheTime && !NAMES_TIMING.test(name);
    if (name.startsWith('--motion-')) readings.push({ part, is: 'on-tokens' });
    else if (part.node.type === 'function')
      readings.push({ part, is: 'custom-property', name, mayBeOther });
    else if (!mayBeOther) leave(part, 'it is a parameter, or has no one value that adopt can see');
    return name;
  }

  /** A variable may stand wherever a time does in `calc()`. A delay that is multiplied is a step. */
  function readCalculation(outer: Read, isDelay: boolean): void {
    const { nodes, sourceIndex } = outer.node as FunctionNode;
    const isStep = isDelay && nodes.some((node) => node.value === '*');
    const padded = { ...outer, at: outer.at - sourceIndex };
    padded.text = ' '.repeat(sourceIndex) + outer.text;
    for (const node of nodes) {
      const part = { ...outer, ...partOf(padded, node) };
      const time = parseTime(node.value);
      if (isFunction(part, /^var$/)) readVariable(part, false);
      else if (isFunction(part, /^(calc)?$/)) readCalculation(part, isDelay);
      else if (node.type === 'function') readFunction(part, isDelay);
      else if (time !== undefined && isStep) readTimeIn(part, time, 'stagger');
      else if (time !== undefined) readTimeIn(part, time, 'duration', isDelay);
    }
  }

  function readFunction(part: Read, isDelay: boolean): void {
    const name = part.node.value.toLowerCase();
    const usesMap = name.includes('map') && TOKEN_MAP.test(part.text);
    if (TOKEN_FUNCTION.test(name) || usesMap) readings.push({ part, is: 'on-tokens' });
    else if (name === 'calc' && !/\$|#\{/.test(part.text)) readCalculation(part, isDelay);
    else if (name === 'v-bind') leave(part, 'it is bound to a value in script');
    else if (name !== 'steps') leave(part, 'a function works it out');
  }

  if (layer.some(isArithmetic)) {
    const part = { ...layer[0]!, ...spanning(layer) };
    const usesTokens = /\b(duration|stagger)\(/.test(part.text);
    return [usesTokens ? { part, is: 'on-tokens' } : { part, is: 'left', reason: ARITHMETIC }];
  }
  const isAnyVariable = (part: Part): boolean =>
    isFunction(part, /^var$/) || SASS_VARIABLE.test(part.text);
  const holdsTimes = layer.filter(
    (part) => parseTime(part.text) !== undefined || isAnyVariable(part),
  );
  const duration = parseTime(holdsTimes[0]?.text ?? '');
  const isInstant = duration !== undefined && !isMotion(duration);
  // In a shorthand, the second time is the delay. After `0s` it waits out another layer's run.
  let isDelay = longhand === 'delay';
  // A second keyword is a name, as in `animation: ease-in 1s ease-out`.
  let hasEasing = false;
  for (const part of layer) {
    const time = parseTime(part.text);
    if (isEasing(part.text)) {
      const value = readCurve(part.text);
      if (value && !isInstant && !hasEasing)
        readings.push({ part, is: 'literal', literal: { kind: 'easing', value } });
      hasEasing = true;
    } else if (isAnyVariable(part)) {
      const hasFunction = layer.some(
        (each) => isFunction(each, TOKEN_FUNCTION) || isFunction(each, /^calc$/),
      );
      const name = readVariable(part, holdsTimes.length === 1 && !hasFunction);
      isDelay ||= NAMES_A_TIME.test(name);
      hasEasing ||= NAMES_A_CURVE.test(name);
    } else if (part.node.type === 'function') {
      readFunction(part, isDelay);
      isDelay ||= /calc|duration/.test(part.node.value);
      hasEasing ||= part.node.value.endsWith('easing');
    } else if (time !== undefined) {
      readTimeIn(part, time, 'duration', isDelay);
      isDelay ||= isMotion(time) || isAlone;
    }
  }
  return readings;
}

/** The text from a layer's first part to its last. */
function spanning(layer: Part[]): Place {
  const [{ file, at }, last] = [layer[0]!, layer.at(-1)!];
  return { file, at, text: file.text.slice(at, last.at + last.text.length) };
}
