// A browser drops an invalid declaration, and an earlier one applies. It can't judge one that holds a
// `var()`, so that one wins, and sets nothing. Only a valid declaration may therefore get its first.

import { parseTime } from '../../../utils/css-time.ts';
import { readCurve } from '../tokens/literal.ts';
import { TIMING_PROPERTY, type Part } from './layers.ts';

const STEPS =
  /^steps\((?!\s*1\s*,\s*jump-none)\s*[1-9]\d*\s*(,\s*(start|end|jump-(start|end|both|none))\s*)?\)$/i;
const IDENTIFIER = /^(--|-?[a-z_\P{ASCII}])[\w\P{ASCII}-]*$/iu;
const RESERVED = /^(inherit|initial|unset|revert(-layer)?|default|auto)$/i;

/** Besides times, a curve and a name, what each shorthand takes once in a layer. */
const KEYWORDS = {
  transition: [/^(normal|allow-discrete)$/i],
  animation: [
    /^(infinite|\+?(\d*\.)?\d+)$/i,
    /^(normal|reverse|alternate(-reverse)?)$/i,
    /^(none|forwards|backwards|both)$/i,
    /^(running|paused)$/i,
  ],
};

export const isEasing = (text: string): boolean =>
  /^(linear|step-(start|end))$/i.test(text) || STEPS.test(text) || !!readCurve(text);

function isValidLayer(layer: Part[], family: keyof typeof KEYWORDS, isAlone: boolean): boolean {
  const filled = new Set<unknown>();
  const fill = (slot: unknown): boolean => !filled.has(slot) && !!filled.add(slot);
  return layer.every(({ text, node }) => {
    const time = parseTime(text);
    if (time !== undefined) return (time >= 0 && fill('duration')) || fill('delay');
    if (isEasing(text) && fill('easing')) return true;
    if (KEYWORDS[family].some((keyword) => keyword.test(text) && fill(keyword))) return true;
    if (node.type === 'string') return family === 'animation' && node.value !== '' && fill('name');
    if (family === 'transition' && /^none$/i.test(text) && !isAlone) return false;
    return IDENTIFIER.test(text) && !RESERVED.test(text) && fill('name');
  });
}

/** Whether browsers take this value, which holds no variable and no calculation. */
export function isValid(property: string, layers: Part[][]): boolean {
  const [, family, longhand] = TIMING_PROPERTY.exec(property)!;
  return layers.every((layer) => {
    const [first] = layer;
    if (!first) return false;
    if (!longhand) return isValidLayer(layer, family as 'animation', layers.length === 1);
    if (layer.length > 1) return false;
    if (longhand === 'timing-function') return isEasing(first.text);
    const time = parseTime(first.text);
    if (time === undefined) return property.endsWith('animation-duration') && first.text === 'auto';
    return time >= 0 || longhand === 'delay';
  });
}
