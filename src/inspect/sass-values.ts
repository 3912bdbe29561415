import { toMilliseconds } from './css-text.ts';
import { SASS_MARK, withoutSignature } from './marks.ts';

export type TokenValue = [variable: string, css: string];

/** A value that Sass made from tokens: so many times each of these variables, and `offset` ms. */
export interface SassValue {
  factors: Record<string, number>;
  offset: number;
}

/** A token's time in the unit of the marked value, and what `_motion-marks.scss` adds to it. */
interface Signed {
  variable: string;
  time: number;
  signature: number;
}

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz0123456789-_';
/** Sass writes ten decimals. */
const PRECISION = 1e-10;
/** Factors are found in steps of this part of a whole, which has halves, thirds and hundredths. */
const FACTOR_STEPS = 600;
const LARGEST_FACTOR = 100;

function signatureOf(variable: string): number {
  let hash = 0;
  for (const character of variable.slice('--motion-'.length)) {
    hash = (hash * 41 + ALPHABET.indexOf(character) + 1) % 8999;
  }
  return (hash + 1000) * PRECISION;
}

const fits = (factor: number, error: number): boolean =>
  factor !== 0 && Math.abs(factor) <= LARGEST_FACTOR && Math.abs(error) < PRECISION * 0.75;

/** Such as `duration(fast) * 1.5`. */
function asMultiple(value: number, tokens: Signed[]): SassValue['factors'] | undefined {
  const found = tokens.flatMap(({ variable, time, signature }) => {
    const factor = Math.round((value / (time + signature)) * FACTOR_STEPS) / FACTOR_STEPS;
    return fits(factor, factor * (time + signature) - value) ? { variable, factor } : [];
  });
  const best = found.find(({ factor }) => factor === 1) ?? found[0];
  return best && { [best.variable]: best.factor };
}

/** Such as `duration(fast) + stagger(tight) * 3`. */
function asPair(value: number, tokens: Signed[]): SassValue['factors'] | undefined {
  for (const { variable, time, signature } of tokens) {
    const rest = asMultiple(value - time - signature, tokens);
    if (rest) return { [variable]: 1, ...rest };
  }
  return undefined;
}

/** Such as `duration(fast) + 50ms`. */
function asSum(value: number, plain: number, tokens: Signed[]): SassValue | undefined {
  const [best] = tokens
    .map((token) => ({ ...token, factor: Math.round((value - plain) / token.signature) }))
    .filter(({ factor, signature }) => fits(factor, plain + factor * signature - value))
    .sort((a, b) => Math.abs(a.factor) - Math.abs(b.factor));
  return (
    best && { factors: { [best.variable]: best.factor }, offset: plain - best.factor * best.time }
  );
}

/** Reads the mark of a value from our Sass functions, given what stylesheets set the tokens to. */
export function readSassMark(mark: string, values: TokenValue[]): SassValue | undefined {
  const text = mark.slice(SASS_MARK.length);
  if (text.startsWith('easing-')) return { factors: { [`--motion-${text}`]: 1 }, offset: 0 };

  const value = parseFloat(text.slice('time-'.length).replace('_', '.'));
  const [unit, size] = text.endsWith('ms') ? ['ms', 1] : ['s', 1000];
  const tokens = values
    .filter(([variable]) => /^--motion-(duration|settle|stagger)-/.test(variable))
    .map(([variable, css]) => ({
      variable,
      time: toMilliseconds(css) / size,
      signature: signatureOf(variable),
    }));

  const factors = asMultiple(value, tokens) ?? asPair(value, tokens);
  if (factors) return { factors, offset: 0 };
  const sum = asSum(value, withoutSignature(value, unit), tokens);
  return sum && { ...sum, offset: sum.offset * size };
}
