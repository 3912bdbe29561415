import { describeEffect, type EffectKind } from '../../tokens/effects/describe-effect.ts';

export type { EffectKind };
export const kindOf = (effect: string): EffectKind | undefined => describeEffect(effect).kind;
export const matchingExit = (effect: string): string => describeEffect(effect).exit;
export const isOwnFade = (effect: string): boolean => !!describeEffect(effect).isOpenFade;
export const isAdditive = (effect: string): boolean => !!describeEffect(effect).isAdditive;
export const staysInColumn = (effect: string): boolean => !!describeEffect(effect).staysInColumn;
export const effectClasses = (effect: string): string[] => describeEffect(effect).classes;
