import parseValue, { type FunctionNode, type Node } from 'postcss-value-parser';
import { left, onTokens, replaceable, type Finding, type Place } from '../findings.ts';
import type { Scan } from '../scan.ts';
import { isMotion, readCurve, readTime, variableOf, type Literal } from '../tokens/literal.ts';
import type { Purpose } from '../tokens/purpose.ts';

/** The properties that hold a time or a curve. It captures the family and the longhand. */
export const TIMING_PROPERTY =
  /^(?:-[a-z]+-)?(transition|animation)(?:-(duration|delay|timing-function))?$/;

/** A time above zero, anywhere in a text. */
export const A_TIME = /(?<![\w.-])(?=[\d.]*[1-9])[\d.]+m?s\b/;

const SASS_VARIABLE = /^(?:#\{)?(?:[\w-]+\.)?(\$[\w-]+)\}?$/;
const SASS_ARITHMETIC = /[$*%]|#\{|.\+|^[-+/]$|^[\d.]+m?s-/;
const TOKEN_FUNCTION = /^(?:#\{)?([\w-]+\.)?(duration|easing|settle|stagger)$/;
const TOKEN_MAP = /\$(duration|easing|motion-tokens)(?![\w-])/;
const NAMES_A_TIME = /dur|speed|time|delay|fast|slow/i;
const NAMES_TIMING = /dur|speed|tim|delay|fast|slow|eas|curve|bezier|transition/i;
const KEYWORD =
  /^(ease(-in)?(-out)?|linear|step-\w+|infinite|normal|reverse|alternate.*|forwards|backwards|both|running|paused|allow-discrete|none|!.*)$/i;

/** The parts of a value between its commas, without spaces and comments. */
function layersOf(text: string): Node[][] {
  const code = text.replace(/\/\/.*/g, (comment) => ' '.repeat(comment.length));
  const layers: Node[][] = [[]];
  for (const node of parseValue(code).nodes) {
    if (node.type === 'div' && node.value === ',') layers.push([]);
    else if (node.type !== 'space' && node.type !== 'comment') layers.at(-1)!.push(node);
  }
  return layers;
}

/** The properties that a `transition` names, or the keyframes that an `animation` does. */
export const namesIn = (value: string): string[] =>
  layersOf(value)
    .flat()
    .filter(({ type, value }) => type === 'word' && /^-?[a-z_][\w-]*$/i.test(value))
    .map(({ value }) => value)
    .filter((word) => !KEYWORD.test(word));

function isArithmetic(node: Node): boolean {
  if (node.type === 'function') return node.value === '';
  return (
    node.type !== 'string' && SASS_ARITHMETIC.test(node.value) && !SASS_VARIABLE.test(node.value)
  );
}

const isLoop = (layer: Node[]): boolean => layer.some(({ value }) => /^infinite$/i.test(value));

function variableIn(node: Node): string | undefined {
  if (node.type === 'word') return SASS_VARIABLE.exec(node.value)?.[1];
  return node.type === 'function' && node.value === 'var' ? node.nodes[0]?.value : undefined;
}

function cssFinding(place: Place, literal: Literal, keepsFallback: boolean): Finding {
  const fallback = keepsFallback ? `, ${place.text}` : '';
  return replaceable(
    place,
    literal,
    (token) => `var(${variableOf(literal.kind, token)}${fallback})`,
  );
}

/** Finds the times and curves in the value of a timing property. */
export function scanTimingValue(
  scan: Scan,
  value: Place,
  property: string,
  purpose: Purpose,
): void {
  const longhand = TIMING_PROPERTY.exec(property)?.[2];
  const placeOf = (first: Node, last = first): Place => ({
    file: value.file,
    at: value.at + first.sourceIndex,
    text: value.text.slice(first.sourceIndex, last.sourceEndIndex),
  });
  const add = (finding: Finding): void => void scan.findings.push(finding);
  const addLiteral = (node: Node, literal: Omit<Literal, 'purpose'>): void =>
    add(cssFinding(placeOf(node), { ...literal, purpose }, scan.keepsFallbacks));

  function scanVariable(node: Node, name: string, isTheTime: boolean): void {
    if (name.startsWith('--motion-')) return add(onTokens(placeOf(node)));
    const mayBeOther = !longhand && !isTheTime && !NAMES_TIMING.test(name);
    scan.uses.push({ ...placeOf(node), name, property, purpose, mayBeOther });
  }

  /** A variable may stand wherever a time does in `calc()`. A delay that is multiplied is a step. */
  function scanCalculation({ nodes }: FunctionNode, isDelay: boolean): void {
    const isStep = isDelay && nodes.some((node) => node.value === '*');
    for (const node of nodes) {
      const time = readTime(node.value);
      const variable = variableIn(node);
      if (variable) scanVariable(node, variable, false);
      else if (node.type === 'function') scanCalculation(node, isDelay);
      else if (time === undefined || !isMotion(time)) continue;
      else if (time < 0) add(left(placeOf(node), 'a token holds no negative time'));
      else if (isStep) addLiteral(node, { kind: 'stagger', value: time });
      else addLiteral(node, { kind: 'duration', value: time, isDelay });
    }
  }

  function scanFunction(node: FunctionNode, isDelay: boolean): void {
    const place = placeOf(node);
    const name = node.value.toLowerCase();
    if (TOKEN_FUNCTION.test(name) || TOKEN_MAP.test(place.text)) add(onTokens(place));
    else if (name === 'calc' && !place.text.includes('#{')) scanCalculation(node, isDelay);
    else if (name === 'v-bind') add(left(place, 'it is bound to a value in script'));
    else if (name !== 'steps') add(left(place, 'a function works it out'));
  }

  const layers = layersOf(value.text).filter((layer) => layer.length > 0 && !isLoop(layer));
  for (const layer of layers) {
    if (layer.some(isArithmetic)) {
      const place = placeOf(layer[0]!, layer.at(-1));
      const usesTokens = /\b(duration|stagger)\(/.test(place.text);
      add(usesTokens ? onTokens(place) : left(place, 'it is Sass arithmetic'));
      continue;
    }
    // In a shorthand, the second time is the delay. After `0s` it waits out another layer's run.
    let isDelay = longhand === 'delay';
    const holdsTimes = layer.filter(
      (node) => readTime(node.value) !== undefined || variableIn(node),
    );
    const duration = readTime(holdsTimes[0]?.value ?? '');
    const isInstant = duration !== undefined && !isMotion(duration);
    for (const node of layer) {
      const { text } = placeOf(node);
      const [time, curve, variable] = [readTime(text), readCurve(text), variableIn(node)];
      if (curve) {
        if (!isInstant) addLiteral(node, { kind: 'easing', value: curve });
      } else if (variable) {
        const hasFunction = layer.some(
          (each) => TOKEN_FUNCTION.test(each.value) || each.value === 'calc',
        );
        scanVariable(node, variable, holdsTimes.length === 1 && !hasFunction);
        isDelay ||= NAMES_A_TIME.test(variable);
      } else if (node.type === 'function') {
        scanFunction(node, isDelay);
        isDelay ||= /calc|duration/.test(node.value);
      } else if (time !== undefined && isMotion(time)) {
        if (time < 0) add(left(placeOf(node), 'a token holds no negative time'));
        else addLiteral(node, { kind: 'duration', value: time, isDelay });
        isDelay = true;
      } else if (time !== undefined) {
        isDelay ||= layers.length === 1;
      }
    }
  }
}
