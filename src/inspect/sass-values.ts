import { toMilliseconds } from './css-text.ts';
import { decodeSassMark, type SassReading, type SassValue } from './marks.ts';

export type { SassValue };
export type TokenValue = [variable: string, css: string];

/** In ms. Sass rounds what it writes. */
const TOLERANCE = 0.001;

/** Each choice of one token for every name in a sum, with what the sum then comes to. */
function sumsOf(terms: [string, number][], values: TokenValue[]): [SassValue['factors'], number][] {
  const [first, ...others] = terms;
  if (!first) return [[{}, 0]];
  const [name, factor] = first;
  // A name that only Sass could work out, as in a loop, stands for any token of its kind.
  const fits = ([variable]: TokenValue): boolean =>
    name.endsWith('-') ? variable.startsWith(name) : variable === name;
  const rest = sumsOf(others, values);
  return values
    .filter(fits)
    .flatMap(([variable, css]) =>
      rest.map(([factors, sum]): [SassValue['factors'], number] => [
        { [variable]: factor, ...factors },
        sum + toMilliseconds(css) * factor,
      ]),
    );
}

/** A reading of the source can be wrong, so a time counts only if its tokens add up to it. */
function confirm(
  { factors, offset, time }: SassReading,
  values: TokenValue[],
): SassValue | undefined {
  if (time === undefined) {
    return values.some(([variable]) => variable in factors) ? { factors, offset } : undefined;
  }
  const found = sumsOf(Object.entries(factors), values)
    .filter(([, sum]) => Math.abs(sum + offset - time) < TOLERANCE)
    .map(([each]) => each);
  const isClear = new Set(found.map((each) => Object.keys(each).join())).size === 1;
  return isClear ? { factors: found[0]!, offset } : undefined;
}

/** Reads the mark of a value from our Sass functions, given what stylesheets set the tokens to. */
export const readSassMark = (mark: string, values: TokenValue[]): SassValue | undefined =>
  decodeSassMark(mark)
    .map((reading) => confirm(reading, values))
    .find(Boolean);
