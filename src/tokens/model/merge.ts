import { isSameJson, own } from './json.ts';
import {
  emptyModel,
  tokenKinds,
  type Annotations,
  type MotionModel,
  type SchemeEntry,
} from './model.ts';

/** The last description, and everyone's extensions. What is empty is left out. */
export function mergeAnnotations(...all: Annotations[]): Annotations {
  const description = all.findLast((annotations) => annotations.description)?.description;
  const extensions = all.flatMap((annotations) => Object.entries(annotations.extensions ?? {}));
  return {
    ...(description ? { description } : {}),
    ...(extensions.length > 0 ? { extensions: Object.fromEntries(extensions) } : {}),
  };
}

/** A deep copy that also works on a reactive proxy, which `structuredClone` refuses. */
const copy = (model: MotionModel): MotionModel => JSON.parse(JSON.stringify(model));

const unlessEmpty = <Item>(items: Record<string, Item>): Record<string, Item> | undefined =>
  Object.keys(items).length > 0 ? items : undefined;

type Schemes = Record<string, SchemeEntry>;

/** A later scheme adds its values to an earlier one of its name, so one value can be tuned alone. */
export function mergeSchemes(earlier: Schemes = {}, later: Schemes = {}): Schemes {
  const merged = { ...earlier };
  for (const [name, scheme] of Object.entries(later)) {
    const before = own(earlier, name);
    const both = { ...before, ...scheme };
    for (const kind of tokenKinds) {
      if (both[kind]) both[kind] = { ...before?.[kind], ...scheme[kind] };
    }
    merged[name] = both;
  }
  return merged;
}

/** A new model, in which each later token, preset or effect replaces an earlier one of its name. */
export function mergeModels(...models: MotionModel[]): MotionModel {
  const merged: MotionModel = { ...emptyModel(), ...mergeAnnotations(...models) };
  for (const model of models) {
    Object.assign(merged.presets, model.presets);
    merged.effects = unlessEmpty({ ...merged.effects, ...model.effects });
    merged.schemes = unlessEmpty(mergeSchemes(merged.schemes, model.schemes));
    for (const kind of tokenKinds) {
      Object.assign(merged.tokens[kind], model.tokens[kind]);
      const group = model.groups?.[kind];
      if (group) {
        merged.groups = {
          ...merged.groups,
          [kind]: mergeAnnotations(merged.groups?.[kind] ?? {}, group),
        };
      }
    }
  }
  return copy(merged);
}

function changed<Item>(
  before: Record<string, Item>,
  after: Record<string, Item>,
): Record<string, Item> {
  return Object.fromEntries(
    Object.entries(after).filter(([name, item]) => !isSameJson(own(before, name), item)),
  );
}

function changedSchemes(before: Schemes = {}, after: Schemes = {}): Schemes {
  const schemes = Object.entries(after).flatMap(([name, scheme]): [string, SchemeEntry][] => {
    const old = own(before, name);
    if (!old) return [[name, scheme]];
    const changes: SchemeEntry = {};
    if (scheme.$description !== old.$description) changes.$description = scheme.$description;
    for (const kind of tokenKinds) {
      changes[kind] = unlessEmpty(changed(old[kind] ?? {}, scheme[kind] ?? {}));
    }
    return Object.values(changes).some(Boolean) ? [[name, changes]] : [];
  });
  return Object.fromEntries(schemes);
}

/**
 * A new model with only what `model` adds to `base` or changes. Export this and not the
 * whole: two files that both repeat a default clash as soon as one of them tunes it.
 */
export function changesFrom(base: MotionModel, model: MotionModel): MotionModel {
  return copy({
    ...model,
    tokens: {
      duration: changed(base.tokens.duration, model.tokens.duration),
      easing: changed(base.tokens.easing, model.tokens.easing),
      distance: changed(base.tokens.distance, model.tokens.distance),
      stagger: changed(base.tokens.stagger, model.tokens.stagger),
    },
    presets: changed(base.presets, model.presets),
    effects: unlessEmpty(changed(base.effects ?? {}, model.effects ?? {})),
    schemes: unlessEmpty(changedSchemes(base.schemes, model.schemes)),
  });
}
