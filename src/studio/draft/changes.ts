import { isSameJson, own } from '../../tokens/model/json.ts';
import { mergeModels } from '../../tokens/model/merge.ts';
import { tokenKinds, type MotionModel, type TokenKind } from '../../tokens/model/model.ts';

export type EntryKind = TokenKind | 'preset';

/** Points at a preset or a token. */
export interface EntryId<Kind extends EntryKind = EntryKind> {
  kind: Kind;
  name: string;
}

export function entriesOf(
  model: MotionModel,
  kind: EntryKind,
): Record<string, { description?: string }> {
  return kind === 'preset' ? model.presets : model.tokens[kind];
}

export function findEntry(
  model: MotionModel,
  { kind, name }: EntryId,
): { description?: string } | undefined {
  return own(entriesOf(model, kind), name);
}

export function listEntries(model: MotionModel): EntryId[] {
  return (['preset', ...tokenKinds] as const).flatMap((kind) =>
    Object.keys(entriesOf(model, kind)).map((name) => ({ kind, name })),
  );
}

export const differsIn = (a: MotionModel, b: MotionModel, id: EntryId): boolean =>
  !isSameJson(findEntry(a, id), findEntry(b, id));

/** The entries that were added, changed or removed. */
export function differences(before: MotionModel, after: MotionModel): EntryId[] {
  return [
    ...listEntries(after).filter((id) => differsIn(before, after, id)),
    ...listEntries(before).filter((id) => !findEntry(after, id)),
  ];
}

/** Leaves out what only repeats `base`, unless the saved file already spells it out. */
export function withoutRepeats(
  model: MotionModel,
  base: MotionModel,
  file: MotionModel,
): MotionModel {
  const repeats = (read: (from: MotionModel) => unknown): boolean =>
    isSameJson(read(model), read(base)) && !isSameJson(read(model), read(file));

  const { groups = {}, ...result } = mergeModels(model);
  for (const id of listEntries(model)) {
    if (repeats((from) => findEntry(from, id))) delete entriesOf(result, id.kind)[id.name];
  }
  if (repeats((from) => from.description)) delete result.description;
  for (const kind of tokenKinds) {
    if (repeats((from) => from.groups?.[kind])) delete groups[kind];
  }
  return Object.keys(groups).length > 0 ? { ...result, groups } : result;
}

/** Makes on `newer` the changes that `draft` made on `older`. Where both changed, the draft wins. */
export function rebase(draft: MotionModel, older: MotionModel, newer: MotionModel): MotionModel {
  const result = mergeModels(newer);
  for (const id of differences(older, draft)) {
    const entry = findEntry(draft, id);
    if (entry) entriesOf(result, id.kind)[id.name] = entry;
    else delete entriesOf(result, id.kind)[id.name];
  }
  for (const key of ['description', 'extensions', 'groups'] as const) {
    if (!isSameJson(draft[key], older[key])) Object.assign(result, { [key]: draft[key] });
  }
  return result;
}
