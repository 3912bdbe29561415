import { presets as builtInPresets } from '../../tokens/generated/presets.ts';
import { own as lookUp } from '../../tokens/model/json.ts';
import type { AnimateGroupOptions, PresetOptions } from '../types.ts';
import { quote, warn } from '../utils/warn.ts';

/** What an app sets for all of its animations. */
export interface MotionConfig {
  /**
   * Presets of your own. One with a built-in name replaces that preset.
   * @default none
   */
  presets?: Record<string, PresetOptions>;
  /**
   * Options for every element; a preset and the element's own options win over them.
   * @default none
   */
  defaults?: PresetOptions;
}

export interface ResolvedOptions extends AnimateGroupOptions, Pick<PresetOptions, 'exitStagger'> {
  effect: string;
  /** The name of a Vue transition that plays in place of `effect` and `exit`. */
  transition?: string;
}

export type OptionsInput = string | Partial<ResolvedOptions> | boolean | null | undefined;

/** In development, what each set of resolved options was made from. */
export const origins = /* @__PURE__ */ new WeakMap<
  object,
  { input: OptionsInput; own: Partial<ResolvedOptions>; name?: string; config?: MotionConfig }
>();

function findPreset(name: string, config?: MotionConfig): PresetOptions | undefined {
  return lookUp(config?.presets ?? {}, name) ?? lookUp<PresetOptions>(builtInPresets, name);
}

function warnOfChoices({ trigger, direction, initial }: Record<string, unknown>): void {
  if (!/^(view|mount|manual|undefined)$/.test(`${trigger}`)) {
    warn(`Unknown trigger ${quote(trigger)}. Use 'view', 'mount' or 'manual'.`);
  }
  if (!/^(both|down|follow|undefined)$/.test(`${direction}`)) {
    warn(`Unknown direction ${quote(direction)}. Use 'both', 'down' or 'follow'.`);
  }
  if (typeof (initial ?? true) !== 'boolean') {
    warn(`Can't use ${quote(initial)} as initial. Give true or false.`);
  }
}

/** Merges an element's options over its preset, and that over the app's defaults. */
export function resolveOptions(input: OptionsInput, config?: MotionConfig): ResolvedOptions {
  let own: Partial<ResolvedOptions> = {};
  if (input === false) own = { disabled: true };
  else if (input && typeof input === 'object') own = input;
  else if (input && input !== true) {
    own = findPreset(input, config) ? { preset: input } : { effect: input };
  }

  const hasEffect = own.effect || own.transition || config?.defaults?.effect;
  const name = own.preset ?? (hasEffect ? undefined : 'default');
  const preset = name === undefined ? undefined : findPreset(name, config);
  if (process.env.NODE_ENV !== 'production' && name !== undefined && !preset) {
    const known = Object.keys({ ...builtInPresets, ...config?.presets }).join(', ');
    warn(`Unknown preset ${quote(name)}. Use one of: ${known}.`);
  }

  // The default preset is only a fallback, so the app's defaults win over it.
  const layers = own.preset ? [config?.defaults, preset, own] : [preset, config?.defaults, own];
  const resolved: Record<string, unknown> = {};
  for (const layer of layers) {
    for (const key in layer) resolved[key] = layer[key as keyof typeof layer] ?? resolved[key];
  }
  // An element's own timing wins over all of its preset's, that of the exit included.
  if (own.duration != null) resolved.exitDuration = own.exitDuration;
  if (own.easing != null) resolved.exitEasing = own.exitEasing;
  resolved.effect = `${resolved.effect || findPreset('default', config)?.effect || 'glideInUp'}`;
  if (process.env.NODE_ENV !== 'production') {
    warnOfChoices(resolved);
    origins.set(resolved, { input, own, name, config });
  }
  return resolved as unknown as ResolvedOptions;
}
