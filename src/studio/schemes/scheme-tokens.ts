// The tokens as they are inside a scheme.

import { own } from '../../tokens/model/json.ts';
import { mergeModels } from '../../tokens/model/merge.ts';
import type { MotionModel, SchemeValue, TokenKind, TokenValues } from '../../tokens/model/model.ts';
import { plainCss, schemeValues } from '../../tokens/schemes/scheme-values.ts';
import { tokenValueOf } from '../app/css-tokens.ts';
import { findEntry, setEntry, type EntryId } from '../draft/changes.ts';

type TokenValue = TokenValues[TokenKind];

/** What a scheme's file says of a token, if anything. */
export const schemeValueOf = (
  model: MotionModel,
  scheme: string | undefined,
  { kind, name }: EntryId<TokenKind>,
): SchemeValue | undefined => own(own(model.schemes ?? {}, scheme ?? '')?.[kind] ?? {}, name);

export const ownValueOf = (model: MotionModel, id: EntryId<TokenKind>): TokenValue | undefined =>
  (findEntry(model, id) as { value: TokenValue } | undefined)?.value;

/** A scheme's value as a token would hold it. One such as `2em` has no such form. */
export function toTokenValue(
  model: MotionModel,
  kind: TokenKind,
  value: SchemeValue,
): TokenValue | undefined {
  if (typeof value === 'object') return value;
  const named = typeof value === 'string' ? ownValueOf(model, { kind, name: value }) : undefined;
  return named ?? tokenValueOf(kind, plainCss(kind, value) ?? '');
}

/** The model with each token as it is inside a scheme. */
export function inScheme(model: MotionModel, scheme: string | undefined): MotionModel {
  const entry = own(model.schemes ?? {}, scheme ?? '');
  if (!entry) return model;
  const result = mergeModels(model);
  for (const { kind, token: name, value: given } of schemeValues(entry)) {
    const value = toTokenValue(model, kind, given);
    if (value !== undefined) setEntry(result, { kind, name }, { value });
  }
  return result;
}
