import { effects, type EffectKind } from '../../tokens/effects/effects.ts';
import type { MotionModel, TokenKind } from '../../tokens/model/model.ts';
import { amounts, staggerPatterns } from '../../tokens/model/preset-rules.ts';
import { summarise } from '../controls/wording.ts';

export interface Choice {
  value: string;
  detail?: string;
}

/** The app's own classes, and then the built-in effects of these kinds. */
export function effectChoices(ownEffects: string[], ...kinds: EffectKind[]): Choice[] {
  const builtIn = effects
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ name, kind, source }) => ({
      value: name,
      detail: [kind === 'attention' && kind, source === 'quasar' && 'Quasar']
        .filter(Boolean)
        .join(', '),
    }));
  return [...ownEffects.map((value) => ({ value, detail: 'this app' })), ...builtIn];
}

export function tokenChoices(model: MotionModel, kind: TokenKind): Choice[] {
  return Object.entries(model.tokens[kind]).map(([name, { value }]) => ({
    value: name,
    detail: summarise(value),
  }));
}

export const patternChoices: Choice[] = staggerPatterns.map((value) => ({ value }));
export const directionChoices: Choice[] = [
  { value: 'both', detail: 'same either way' },
  { value: 'down', detail: 'only going down' },
  { value: 'follow', detail: 'turns with the scroll' },
];
export const thresholdChoices: Choice[] = amounts.map((value) => ({ value }));
