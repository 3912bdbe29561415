import { toCssEasing } from '../../tokens/easing/css-easing.ts';
import {
  emptyModel,
  tokenKinds,
  type MotionModel,
  type TokenKind,
  type TokenValues,
} from '../../tokens/model/model.ts';
import { checkTokenName } from '../../tokens/model/names.ts';
import { checkValue } from '../../tokens/model/token-rules.ts';
import { keywordCurve } from '../../tokens/read/values/curve.ts';
import { parseTime } from '../../utils/css-time.ts';
import type { EntryId } from '../draft/changes.ts';
import { curveOf, measureOf } from '../editors/amounts.ts';

export const variableOf = ({ kind, name }: EntryId): string => `--motion-${kind}-${name}`;

/** One spelling for a value, whether Sass, a minifier or the Studio wrote it. */
export const normalise = (css: string): string =>
  css
    .replace(/-?\d*\.?\d+(s\b)?/g, (amount, seconds) =>
      seconds ? `${parseTime(amount)!.toFixed(4)}ms` : Number(amount).toFixed(4),
    )
    .replace(/\s/g, '');

/** A CSS value as a token of that kind would hold it, if one can. */
export function tokenValueOf(kind: TokenKind, css: string): TokenValues[TokenKind] | undefined {
  const amount = kind === 'distance' ? { value: measureOf(css), unit: 'px' } : measureOf(css);
  const value =
    kind === 'easing' ? (curveOf(css) ?? keywordCurve(css) ?? toCssEasing(css)) : amount;
  return checkValue(kind, value) ? undefined : (value as TokenValues[TokenKind]);
}

/** Those of these variables that a token could hold, as tokens. */
export function toTokens(variables: Iterable<[variable: string, css: string]>): MotionModel {
  const model = emptyModel();
  for (const [variable, css] of variables) {
    const kind = tokenKinds.find((each) => variable.startsWith(`--motion-${each}-`));
    if (!kind) continue;
    const name = variable.slice(`--motion-${kind}-`.length);
    const value = tokenValueOf(kind, css);
    if (checkTokenName(name) || value === undefined) continue;
    Object.assign(model.tokens[kind], { [name]: { value } });
  }
  return model;
}
