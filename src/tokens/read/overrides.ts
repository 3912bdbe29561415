import { changesFrom, mergeModels } from '../model/merge.ts';
import { tokenKinds, type MotionModel } from '../model/model.ts';
import type { TokenFile } from './decode.ts';

function overridden(base: MotionModel, layer: MotionModel): string[] {
  const { tokens, presets, effects = {}, schemes = {} } = changesFrom(base, layer);
  const shared = (noun: string, before: object, after: object): string[] =>
    Object.keys(after)
      .filter((name) => Object.hasOwn(before, name))
      .map((name) => `the ${noun} "${name}"`);
  return [
    ...tokenKinds.flatMap((kind) => shared(kind, base.tokens[kind], tokens[kind])),
    ...shared('preset', base.presets, presets),
    ...shared('effect', base.effects ?? {}, effects),
    ...shared('scheme', base.schemes ?? {}, schemes),
  ];
}

/** Gives `base`, then the model after each layer, and a note for each file that overrides something. */
export function applyOverrides(
  base: MotionModel,
  layers: MotionModel[],
  files: TokenFile[],
): { models: MotionModel[]; notes: string[] } {
  const models = [base];
  const notes: string[] = [];
  layers.forEach((layer, index) => {
    const names = overridden(models.at(-1)!, layer);
    if (names.length > 0) notes.push(`${files[index]!.name} overrides ${names.join(', ')}.`);
    models.push(mergeModels(models.at(-1)!, layer));
  });
  return { models, notes };
}
