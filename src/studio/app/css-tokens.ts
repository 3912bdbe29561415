import { toCssEasing } from '../../tokens/easing/css-easing.ts';
import {
  emptyModel,
  tokenKinds,
  type MotionModel,
  type TokenKind,
} from '../../tokens/model/model.ts';
import { checkTokenName } from '../../tokens/model/names.ts';
import { checkValue } from '../../tokens/model/token-rules.ts';
import type { EntryId } from '../draft/changes.ts';
import { curveOf, measureOf } from '../editors/amounts.ts';

export const variableOf = ({ kind, name }: EntryId): string => `--motion-${kind}-${name}`;

/** One spelling for a value, whether Sass, a minifier or the Studio wrote it. */
export const normalise = (css: string): string =>
  css
    .replace(/(-?\d*\.?\d+)(s\b)?/g, (_, number, seconds) =>
      seconds ? `${(number * 1000).toFixed(4)}ms` : Number(number).toFixed(4),
    )
    .replace(/\s/g, '');

function valueOf(kind: TokenKind, css: string): unknown {
  if (kind === 'easing') return curveOf(css) ?? toCssEasing(css);
  return kind === 'distance' ? { value: measureOf(css), unit: 'px' } : measureOf(css);
}

/** Those of these variables that a token could hold, as tokens. */
export function toTokens(variables: Iterable<[variable: string, css: string]>): MotionModel {
  const model = emptyModel();
  for (const [variable, css] of variables) {
    const kind = tokenKinds.find((each) => variable.startsWith(`--motion-${each}-`));
    if (!kind) continue;
    const name = variable.slice(`--motion-${kind}-`.length);
    const value = valueOf(kind, css);
    if (checkTokenName(name) ?? checkValue(kind, value)) continue;
    Object.assign(model.tokens[kind], { [name]: { value } });
  }
  return model;
}
