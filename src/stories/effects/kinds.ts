import type { EffectKind } from '../../tokens/effects/effects.ts';

/** The sidebar's name for each kind of effect. */
export const kindTitles: Record<EffectKind, string> = {
  entrance: 'Entrances',
  exit: 'Exits',
  attention: 'Attention',
};
