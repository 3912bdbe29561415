import { isBezier, type Easing, type TokenValues } from '../../../tokens/index.ts';
import type { Literal } from './literal.ts';

type Value = TokenValues[keyof TokenValues];

const SUFFIX = /^(-((fast|slow|short|long)(er|est)?|ease(-in)?(-out)?|overshoot|curve))?(-\d+)?$/;

/** The name that a purpose's commonest value gets. */
export const stemOf = ({ purpose, isDelay }: Literal): string =>
  isDelay && !purpose.name.endsWith('delay') ? `${purpose.name}-delay` : purpose.name;

/** Whether `name` is the stem, or one of the names that `namesFor` makes of it. */
export const isNameOf = (stem: string, name: string): boolean =>
  name.startsWith(stem) && SUFFIX.test(name.slice(stem.length));

export const amountOf = (value: Value): number =>
  typeof value === 'number' ? value : (value as TokenValues['distance']).value;

function shapeOf(easing: Easing): string {
  if (!isBezier(easing)) return 'curve';
  const [x1, y1, x2, y2] = easing;
  if (Math.min(y1, y2) < 0 || Math.max(y1, y2) > 1) return 'overshoot';
  return `ease${x1 - y1 > 0.2 ? '-in' : ''}${y2 - x2 > 0.2 ? '-out' : ''}`;
}

/**
 * Names to try for a value whose stem is taken by `base`, the best first. None holds the value,
 * which would be wrong as soon as someone tuned it.
 */
export function* namesFor(literal: Literal, base?: Value): Generator<string, never> {
  let prefix = stemOf(literal);
  if (literal.kind === 'easing') {
    yield (prefix += `-${shapeOf(literal.value as Easing)}`);
  } else if (base !== undefined) {
    const isPace = literal.kind !== 'distance' && !literal.isDelay;
    const [less, more] = isPace ? ['fast', 'slow'] : ['short', 'long'];
    prefix += `-${amountOf(literal.value) < amountOf(base) ? less : more}`;
    yield prefix;
    yield `${prefix}er`;
    yield (prefix += 'est');
  }
  for (let number = 2; ; number++) yield `${prefix}-${number}`;
}
