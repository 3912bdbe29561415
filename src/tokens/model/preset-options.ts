import { tokenKinds, type MotionModel, type PresetValues, type TokenKind } from './model.ts';

/** The options of a preset that can name each kind of token. */
export const optionsByKind = {
  duration: ['duration', 'exitDuration', 'delay', 'maxDelay'],
  easing: ['easing', 'exitEasing'],
  distance: ['distance'],
  stagger: ['stagger', 'exitStagger'],
} as const;

/** The kind of token that an option can name, if it can name one. */
export const tokenKindOf = (option: string): TokenKind | undefined =>
  tokenKinds.find((kind) => (optionsByKind[kind] as readonly string[]).includes(option));

/** Each preset's options by name, as the runtime and `AnimatePlugin` take them. */
export function presetOptions(model: MotionModel): Record<string, PresetValues> {
  return Object.fromEntries(
    Object.entries(model.presets).map(([name, { options }]) => [name, options]),
  );
}
