import { defaultModel } from '../../tokens/generated/default-model.ts';
import { isSameJson, own } from '../../tokens/json.ts';
import { changesFrom } from '../../tokens/merge.ts';
import { tokenKinds, type MotionModel, type TokenKind } from '../../tokens/model.ts';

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

export const isBuiltIn = (id: EntryId): boolean => !!findEntry(defaultModel, id);

/** What a draft holds: all in which a model differs from the defaults, and nothing else. */
export function changesOf(model: MotionModel): MotionModel {
  const { description, groups = {}, ...changes } = changesFrom(defaultModel, model);
  const ownGroups = Object.entries(groups).filter(
    ([kind, group]) => !isSameJson(group, defaultModel.groups?.[kind as TokenKind]),
  );
  return {
    ...changes,
    ...(description && description !== defaultModel.description ? { description } : {}),
    ...(ownGroups.length > 0 ? { groups: Object.fromEntries(ownGroups) } : {}),
  };
}
