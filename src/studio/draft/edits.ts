import { defaultModel } from '../../tokens/generated/default-model.ts';
import { own } from '../../tokens/json.ts';
import type { MotionModel, PresetValues, TokenKind, TokenValues } from '../../tokens/model.ts';
import { checkName, checkTokenName, toName } from '../../tokens/names.ts';
import { entriesOf, findEntry, isBuiltIn, type EntryId } from './changes.ts';

/** Changes a model in place. The draft hands it a copy. */
export type Edit = (model: MotionModel) => void;

/** The options of a preset that can name each kind of token. */
const optionsByKind = {
  duration: ['duration', 'delay', 'maxDelay'],
  easing: ['easing'],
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

export function duplicate(id: EntryId, name: string): Edit {
  return (model) => {
    entriesOf(model, id.kind)[name] = structuredClone(findEntry(model, id)!);
  };
}

/** Removes an entry of the designer's own, and puts a built-in one back to its default. */
export function discard(id: EntryId): Edit {
  return (model) => {
    const entries = entriesOf(model, id.kind);
    if (isBuiltIn(id)) entries[id.name] = structuredClone(findEntry(defaultModel, id)!);
    else delete entries[id.name];
  };
}

/** Presets follow a token to its new name. */
export function rename(id: EntryId, name: string): Edit {
  return (model) => {
    duplicate(id, name)(model);
    discard(id)(model);
    if (id.kind === 'preset') return;
    for (const { options } of Object.values(model.presets)) {
      for (const option of optionsByKind[id.kind]) {
        if (options[option] === id.name) options[option] = name;
      }
    }
  };
}

/** Whether the preset's easing is a token of the designer's that no other preset uses. */
export function hasOwnEasing(model: MotionModel, preset: string): boolean {
  const id = { kind: 'easing', name: model.presets[preset]!.options.easing ?? '' } as const;
  return (
    !!own(model.tokens.easing, id.name) && !isBuiltIn(id) && presetsUsing(model, id).length === 1
  );
}

/** Changes the easing of one preset alone, by giving it a token of its own if it has none. */
export function setPresetEasing(preset: string, value: TokenValues['easing']): Edit {
  return (model) => {
    const { options } = model.presets[preset]!;
    if (!hasOwnEasing(model, preset)) {
      options.easing = freeName(model, { kind: 'easing', name: toName(preset) }, 'ease');
    }
    const name = options.easing!;
    model.tokens.easing[name] = { ...own(model.tokens.easing, name), value };
  };
}
