import { effects, type EffectKind } from '../../tokens/effects.ts';
import type { MotionModel, TokenKind } from '../../tokens/model.ts';
import { amounts, staggerPatterns } from '../../tokens/preset-rules.ts';
import { summarise } from '../wording.ts';

export interface Choice {
  value: string;
  detail?: string;
}

export function effectChoices(...kinds: EffectKind[]): Choice[] {
  return effects
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ name, kind, source }) => ({
      value: name,
      detail: [kind === 'attention' && kind, source === 'quasar' && 'Quasar']
        .filter(Boolean)
        .join(', '),
    }));
}

export function tokenChoices(model: MotionModel, kind: TokenKind): Choice[] {
  return Object.entries(model.tokens[kind]).map(([name, { value }]) => ({
    value: name,
    detail: summarise(value),
  }));
}

export const patternChoices: Choice[] = staggerPatterns.map((value) => ({ value }));
export const thresholdChoices: Choice[] = amounts.map((value) => ({ value }));
