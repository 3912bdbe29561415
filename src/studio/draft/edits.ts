import { capitalise } from '../../inspect/names.ts';
import { checkEffectName } from '../../tokens/effects/effect-names.ts';
import { own } from '../../tokens/model/json.ts';
import type {
  MotionModel,
  PresetValues,
  TokenKind,
  TokenValues,
} from '../../tokens/model/model.ts';
import { checkName, checkTokenName, toName } from '../../tokens/model/names.ts';
import { optionsByKind } from '../../tokens/model/preset-options.ts';
import { checkSchemeName } from '../../tokens/model/scheme-rules.ts';
import { descriptionKey, findEntry, isTokenKind, setEntry, type EntryId } from './changes.ts';
import { usesOf } from './uses.ts';

/** Changes a model in place. The draft hands it a copy, and what the draft overrides. */
export type Edit = (model: MotionModel, base: MotionModel) => void;

/** Leaves room for a suffix within the longest name allowed. */
const LONGEST_STEM = 50;
const EASING_SUFFIXES = { easing: 'ease', exitEasing: 'exit' };

/** Why an entry can't take this name, or `undefined` if it can. */
export function checkNewName(model: MotionModel, id: EntryId): string | undefined {
  if (findEntry(model, id)) return `The name "${id.name}" is taken.`;
  if (id.kind === 'preset') return checkName(id.name);
  if (id.kind === 'effect') return checkEffectName(id.name);
  if (id.kind === 'scheme') return checkSchemeName(id.name);
  if (/^\d+$/.test(id.name)) return 'Add a letter: digits alone would be read as a value.';
  return checkTokenName(id.name);
}

/** `card-copy`, or else `card-copy-2`, and so on. An effect's ends up in `liftCopyIn`, so has no dash. */
export function freeName(model: MotionModel, { kind, name }: EntryId, suffix: string): string {
  const join = (start: string, word: string): string =>
    kind === 'effect' ? start + capitalise(word) : `${start}-${word}`;
  const stem = join([...name].slice(0, LONGEST_STEM).join(''), suffix);
  let candidate = stem;
  for (let count = 2; findEntry(model, { kind, name: candidate }); count++) {
    candidate = join(stem, `${count}`);
  }
  return candidate;
}

/** Sets options of a preset; `undefined` takes one away. */
export function setOptions(preset: string, options: PresetValues): Edit {
  return (model) => void Object.assign(model.presets[preset]!.options, options);
}

export function setTokenValue<Kind extends TokenKind>(
  id: EntryId<Kind>,
  value: TokenValues[Kind],
): Edit {
  return (model) => void Object.assign(findEntry(model, id)!, { value });
}

/** Gives the number in a preset's option to a token, new or not, and has the option follow that. */
export function moveToToken(
  preset: string,
  option: keyof PresetValues,
  id: EntryId<TokenKind>,
): Edit {
  return (model, base) => {
    const amount = model.presets[preset]!.options[option];
    const value = id.kind === 'distance' ? { value: amount, unit: 'px' } : amount;
    setEntry(model, id, { ...findEntry(model, id), value });
    setOptions(preset, { [option]: id.name })(model, base);
  };
}

export function setDescription(id: EntryId, description: string): Edit {
  return (model) => {
    Object.assign(findEntry(model, id)!, { [descriptionKey(id.kind)]: description || undefined });
  };
}

export function addPreset(name: string, options: PresetValues): Edit {
  return (model) => void (model.presets[name] = { options });
}

export function duplicate(id: EntryId, name: string): Edit {
  return (model) => {
    setEntry(model, { ...id, name }, structuredClone(findEntry(model, id)));
    // A token's description says what follows it, and nothing follows the copy yet.
    if (isTokenKind(id.kind)) delete model.tokens[id.kind][name]!.description;
  };
}

/** The tokens that tuning this preset's curves made. */
function madeEasingsOf(model: MotionModel, { kind, name }: EntryId): EntryId[] {
  if (kind !== 'preset') return [];
  return optionsByKind.easing.flatMap((option) => {
    const token = model.presets[name]!.options[option] ?? '';
    const isMade = token.replace(/-\d+$/, '') === `${toName(name)}-${EASING_SUFFIXES[option]}`;
    return isMade ? { kind: 'easing', name: token } : [];
  });
}

/** Removes an entry of the designer's own, and puts any other back as it came. */
export function discard(id: EntryId): Edit {
  return (model, base) => {
    const made = madeEasingsOf(model, id);
    setEntry(model, id, structuredClone(findEntry(base, id)));
    for (const token of made) {
      if (!findEntry(base, token) && usesOf(model, token).length === 0) setEntry(model, token);
    }
  };
}

/** Presets, effects and schemes follow what they name to its new name. */
export function rename(id: EntryId, name: string): Edit {
  return (model, base) => {
    duplicate(id, name)(model, base);
    discard(id)(model, base);
    for (const use of usesOf(model, id)) use.redirect(name);
  };
}

export type EasingOption = (typeof optionsByKind.easing)[number];

/** Whether this easing of the preset is a token of the designer's that nothing else uses. */
export function hasOwnEasing(
  model: MotionModel,
  base: MotionModel,
  preset: string,
  option: EasingOption = 'easing',
): boolean {
  const { options } = model.presets[preset]!;
  const id = { kind: 'easing', name: options[option] ?? '' } as const;
  const isShared = usesOf(model, id).filter(({ by }) => by.kind !== 'scheme').length > 1;
  return !!findEntry(model, id) && !findEntry(base, id) && !isShared;
}

/** Changes one easing of one preset alone, by giving it a token of its own if it has none. */
export function setPresetEasing(
  preset: string,
  value: TokenValues['easing'],
  option: EasingOption = 'easing',
): Edit {
  return (model, base) => {
    const { options } = model.presets[preset]!;
    if (!hasOwnEasing(model, base, preset, option)) {
      const suffix = EASING_SUFFIXES[option];
      options[option] = freeName(model, { kind: 'easing', name: toName(preset) }, suffix);
    }
    const name = options[option]!;
    model.tokens.easing[name] = { ...own(model.tokens.easing, name), value };
  };
}
