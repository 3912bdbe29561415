// The values of a scheme, as its file has them.

import { parseTime } from '../../utils/css-time.ts';
import { readEasing, readPlainLength } from '../effects/pose-values.ts';
import { isSameJson, own } from '../model/json.ts';
import {
  tokenKinds,
  type MotionModel,
  type SchemeEntry,
  type SchemeValue,
  type TokenKind,
} from '../model/model.ts';
import { checkValue } from '../model/token-rules.ts';

export const schemeValues = (
  scheme: SchemeEntry,
): { kind: TokenKind; token: string; value: SchemeValue }[] =>
  tokenKinds.flatMap((kind) =>
    Object.entries(scheme[kind] ?? {}).map(([token, value]) => ({ kind, token, value })),
  );

/** A number or a text as CSS, if it is a plain value of that kind. It holds no syntax of the user's. */
export function plainCss(kind: TokenKind, value: number | string): string | undefined {
  if (kind === 'easing') {
    const easing = readEasing(value);
    return easing && 'css' in easing ? easing.css : undefined;
  }
  if (kind === 'distance') {
    const length = readPlainLength(value);
    return length && `${length.amount}${length.unit}`;
  }
  const ms = parseTime(`${value}`) ?? parseTime(`${value}ms`);
  return checkValue(kind, ms) ? undefined : `${ms}ms`;
}

/** The scheme that turns the tokens of `base` into those of `other`, such as another mode's. */
export function schemeBetween(base: MotionModel, other: MotionModel): SchemeEntry {
  const scheme: SchemeEntry = {};
  for (const kind of tokenKinds) {
    const before: Record<string, { value: unknown }> = base.tokens[kind];
    for (const [name, { value }] of Object.entries(other.tokens[kind])) {
      const token = own(before, name);
      if (!token || isSameJson(token.value, value)) continue;
      (scheme[kind] ??= {})[name] = kind === 'distance' ? `${value.value}${value.unit}` : value;
    }
  }
  return scheme;
}
