import parseValue, { type Node } from 'postcss-value-parser';
import type { Place } from '../findings.ts';

/** One word or function of a value, where it is written. */
export interface Part extends Place {
  node: Node;
}

/** The properties that hold a time or a curve. It captures the family and the longhand. */
export const TIMING_PROPERTY =
  /^(?:-[a-z]+-)?(transition|animation)(?:-(duration|delay|timing-function))?$/;

/** A time above zero, anywhere in a text. */
export const A_TIME = /(?<![\w.-])(?=[\d.]*[1-9])[\d.]+m?s\b/;

/** A Sass variable and nothing else. It captures any namespace, and the name. */
export const SASS_VARIABLE = /^(?:#\{)?(?:([\w-]+)\.)?(\$[\w-]+)\}?$/;

const KEYWORD =
  /^(ease(-in)?(-out)?|linear|step-\w+|infinite|normal|reverse|alternate.*|forwards|backwards|both|running|paused|allow-discrete|none)$/i;
/** `//` starts a comment only outside another comment or a string. */
const COMMENT_OR_STRING = /\/\*[^]*?\*\/|"[^"]*"|'[^']*'|\/\/.*/g;

export const partOf = ({ file, at, text }: Place, node: Node): Part => ({
  file,
  at: at + node.sourceIndex,
  text: text.slice(node.sourceIndex, node.sourceEndIndex),
  node,
});

/** The parts of a value between its commas, without spaces, comments and flags such as `!default`. */
export function layersOf(value: Place): Part[][] {
  const code = value.text.replace(COMMENT_OR_STRING, (text) =>
    text.startsWith('//') ? ' '.repeat(text.length) : text,
  );
  const layers: Part[][] = [[]];
  for (const node of parseValue(code).nodes) {
    if (node.type === 'div' && node.value === ',') layers.push([]);
    else if (node.type === 'space' || node.type === 'comment') continue;
    else if (!node.value.startsWith('!')) layers.at(-1)!.push(partOf(value, node));
  }
  return layers;
}

/** The properties that a `transition` names, or the keyframes that an `animation` does. */
export const namesIn = (value: string): string[] =>
  parseValue(value)
    .nodes.filter(({ type, value }) => type === 'word' && /^-?[a-z_][\w-]*$/i.test(value))
    .map(({ value }) => value)
    .filter((word) => !KEYWORD.test(word));
