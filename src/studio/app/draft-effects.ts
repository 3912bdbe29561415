import { effectClasses } from '../../tokens/effects/effect-names.ts';
import { own } from '../../tokens/model/json.ts';
import type { EffectEntry, MotionModel } from '../../tokens/model/model.ts';
import { writeEffects } from '../../tokens/write/effects.ts';
import { differsIn } from '../draft/changes.ts';
import { projectEffects } from '../draft/effect-edits.ts';

/** An origin is a rule beside the keyframes, so the saved one holds until another overrides it. */
function overriding(effect: EffectEntry, saved: EffectEntry = {}): EffectEntry {
  return (saved.origin ?? saved.out?.origin) ? { origin: 'center', ...effect } : effect;
}

/** The CSS of the project's effects that a draft has changed, or that the app has not loaded. */
export function draftEffectsCss(
  draft: MotionModel,
  saved: MotionModel,
  loaded: Set<string>,
): string {
  const effects = projectEffects(draft)
    .filter(
      (name) =>
        differsIn(draft, saved, { kind: 'effect', name }) ||
        Object.values(effectClasses(name)).some((each) => !loaded.has(each)),
    )
    .map((name) => [name, overriding(draft.effects![name]!, own(saved.effects ?? {}, name))]);
  return writeEffects({ ...draft, effects: Object.fromEntries(effects) });
}
