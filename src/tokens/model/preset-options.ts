import type { MotionModel, PresetValues } from './model.ts';

/** Each preset's options by name, as the runtime and `AnimatePlugin` take them. */
export function presetOptions(model: MotionModel): Record<string, PresetValues> {
  return Object.fromEntries(
    Object.entries(model.presets).map(([name, { options }]) => [name, options]),
  );
}
