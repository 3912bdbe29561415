import { own } from '../../tokens/model/json.ts';
import type {
  MotionModel,
  PresetValues,
  TokenKind,
  TokenValues,
} from '../../tokens/model/model.ts';
import { checkName, checkTokenName, toName } from '../../tokens/model/names.ts';
import { entriesOf, findEntry, type EntryId } from './changes.ts';

/** Changes a model in place. The draft hands it a copy, and what the draft overrides. */
export type Edit = (model: MotionModel, base: MotionModel) => void;

/** The options of a preset that can name each kind of token. */
export const optionsByKind = {
  duration: ['duration', 'exitDuration', 'delay', 'maxDelay'],
  easing: ['easing', 'exitEasing'],
  distance: ['distance'],
  stagger: ['stagger'],
} as const;

/** Leaves room for a suffix within the longest name allowed. */
const LONGEST_STEM = 50;

export function presetsUsing(model: MotionModel, { kind, name }: EntryId<TokenKind>): string[] {
  return Object.entries(model.presets)
    .filter(([, { options }]) => optionsByKind[kind].some((option) => options[option] === name))
    .map(([preset]) => preset);
}

/** Why a preset or token can't take this name, or `undefined` if it can. */
export function checkNewName(model: MotionModel, id: EntryId): string | undefined {
  if (findEntry(model, id)) return `The name "${id.name}" is taken.`;
  if (id.kind === 'preset') return checkName(id.name);
  if (/^\d+$/.test(id.name)) return 'Add a letter: digits alone would be read as a value.';
  return checkTokenName(id.name);
}

/** `card-copy`, or else `card-copy-2`, and so on. */
export function freeName(model: MotionModel, { kind, name }: EntryId, suffix: string): string {
  const stem = `${[...name].slice(0, LONGEST_STEM).join('')}-${suffix}`;
  let candidate = stem;
  for (let count = 2; findEntry(model, { kind, name: candidate }); count++) {
    candidate = `${stem}-${count}`;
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

export function setDescription(id: EntryId, description: string): Edit {
  return (model) => {
    findEntry(model, id)!.description = description || undefined;
  };
}

export function addPreset(name: string, options: PresetValues): Edit {
  return (model) => void (model.presets[name] = { options });
}

export function duplicate(id: EntryId, name: string): Edit {
  return (model) => {
    entriesOf(model, id.kind)[name] = structuredClone(findEntry(model, id)!);
  };
}

/** Removes an entry of the designer's own, and puts any other back as it came. */
export function discard(id: EntryId): Edit {
  return (model, base) => {
    const entries = entriesOf(model, id.kind);
    const original = findEntry(base, id);
    if (original) entries[id.name] = structuredClone(original);
    else delete entries[id.name];
  };
}

/** Presets follow a token to its new name. */
export function rename(id: EntryId, name: string): Edit {
  return (model, base) => {
    duplicate(id, name)(model, base);
    discard(id)(model, base);
    if (id.kind === 'preset') return;
    for (const { options } of Object.values(model.presets)) {
      for (const option of optionsByKind[id.kind]) {
        if (options[option] === id.name) options[option] = name;
      }
    }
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
  const isShared = presetsUsing(model, id).length > 1 || options.easing === options.exitEasing;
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
      const suffix = option === 'easing' ? 'ease' : 'exit';
      options[option] = freeName(model, { kind: 'easing', name: toName(preset) }, suffix);
    }
    const name = options[option]!;
    model.tokens.easing[name] = { ...own(model.tokens.easing, name), value };
  };
}
