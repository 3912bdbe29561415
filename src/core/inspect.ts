// What the Studio needs from a running app. It works in development only, and no entry imports it.

import { presets } from '../tokens/generated/presets.ts';
import { batch } from './scheduler.ts';
import { Group } from './trigger/group.ts';
import { origins, resolveOptions, type ResolvedOptions } from './trigger/options.ts';
import { live, triggers } from './trigger/registry.ts';
import type { PresetOptions } from './types.ts';

/** An element that a directive, a component or a named `data-animate` looks after. */
export interface AnimatedElement {
  el: Element;
  /** The element with `v-animate-group`, if this is a member. */
  group?: Element;
  /** The preset that it plays, which is `default` for a bare `v-animate`. */
  preset?: string;
  /** Whether `AnimatePlugin` defines that preset, so that token files can't change it. */
  isPresetInCode: boolean;
  /** The options on the element itself. They win over the preset. */
  own: Partial<ResolvedOptions>;
  /** The app's defaults. They win over the `default` preset where the element doesn't name it. */
  defaults?: PresetOptions;
  /** What it plays. */
  options: ResolvedOptions;
}

export function listAnimated(): AnimatedElement[] {
  const all = [...live].filter(({ el }) => el.isConnected);
  // The members of a group share its options.
  const groups = new Map(
    all.flatMap((each) => (each instanceof Group ? [[each.options, each.el]] : [])),
  );
  return all
    .filter((each) => !(each instanceof Group))
    .map(({ el, options }) => {
      const { own = {}, name, config } = origins.get(options) ?? {};
      return {
        el,
        group: groups.get(options),
        preset: name,
        isPresetInCode: Object.hasOwn(config?.presets ?? {}, name ?? ''),
        own,
        defaults: config?.defaults,
        options,
      };
    });
}

/** Replaces all presets that come from token files, and updates the elements that use them. */
export function setPresets(next: Record<string, PresetOptions>): void {
  const current = presets as Record<string, PresetOptions>;
  const copy = { ...next };
  for (const name of Object.keys(current)) delete current[name];
  Object.assign(current, copy);

  const groups = [...live].filter((each) => each instanceof Group);
  const ofGroups = new Set(groups.map((group) => group.options));
  for (const each of [...groups, ...[...live].filter(({ options }) => !ofGroups.has(options))]) {
    const origin = origins.get(each.options);
    if (origin) each.update(resolveOptions(origin.input, origin.config));
  }
}

/** Plays the elements again, together. Their animations exist after the next microtask. */
export function replay(elements: Iterable<Element>): void {
  batch(() => {
    for (const el of elements) triggers.get(el)?.replay();
  });
}
