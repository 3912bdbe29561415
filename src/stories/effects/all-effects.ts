import { model } from 'virtual:animate-storybook';
import { listEffects, type ListedEffect } from '../../extension/storybook/list-effects.ts';

export type { ListedEffect };

/** Every effect that this Storybook can play. */
export const allEffects: ListedEffect[] = listEffects(model);

export const findEffect = (name?: string): ListedEffect | undefined =>
  allEffects.find((effect) => effect.name === name);
