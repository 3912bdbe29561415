import { isObject, isSameJson, own } from '../../tokens/model/json.ts';
import { mergeModels } from '../../tokens/model/merge.ts';
import {
  emptyModel,
  tokenKinds,
  type MotionModel,
  type TokenKind,
} from '../../tokens/model/model.ts';
import { layerOver, mergeLayers } from './scheme-layers.ts';

export const entryKinds = ['preset', 'effect', 'scheme', ...tokenKinds] as const;
export type EntryKind = (typeof entryKinds)[number];

/** Points at a preset, an effect, a scheme or a token. */
export interface EntryId<Kind extends EntryKind = EntryKind> {
  kind: Kind;
  name: string;
}

export const isTokenKind = (kind: EntryKind): kind is TokenKind =>
  tokenKinds.some((each) => each === kind);

export const isToken = (id: EntryId): id is EntryId<TokenKind> => isTokenKind(id.kind);

function entriesOf(model: MotionModel, kind: EntryKind): Record<string, object> {
  return isTokenKind(kind) ? model.tokens[kind] : (model[`${kind}s`] ?? {});
}

export const findEntry = (model: MotionModel, { kind, name }: EntryId): object | undefined =>
  own(entriesOf(model, kind), name);

/** Puts an entry in a model, or with none, takes it out. */
export function setEntry(model: MotionModel, { kind, name }: EntryId, entry?: object): void {
  const optional = kind === 'effect' || kind === 'scheme' ? (`${kind}s` as const) : undefined;
  if (optional) model[optional] ??= {};
  if (entry) entriesOf(model, kind)[name] = entry;
  else delete entriesOf(model, kind)[name];
  if (optional && Object.keys(entriesOf(model, kind)).length === 0) delete model[optional];
}

export function listEntries(model: MotionModel): EntryId[] {
  return entryKinds.flatMap((kind) =>
    Object.keys(entriesOf(model, kind)).map((name) => ({ kind, name })),
  );
}

/** Effects and schemes are kept as a token file has them, and so spell this key as it does. */
export const descriptionKey = (kind: EntryKind): string =>
  kind === 'effect' || kind === 'scheme' ? '$description' : 'description';

export const descriptionOf = (model: MotionModel, id: EntryId): string =>
  (findEntry(model, id) as Record<string, string> | undefined)?.[descriptionKey(id.kind)] ?? '';

export const differsIn = (a: MotionModel, b: MotionModel, id: EntryId): boolean =>
  !isSameJson(findEntry(a, id), findEntry(b, id));

/** The entries that were deleted, renamed or reset. */
export const removals = (before: MotionModel, after: MotionModel): EntryId[] =>
  listEntries(before).filter((id) => !findEntry(after, id));

/** The entries that were added, changed or removed. */
export function differences(before: MotionModel, after: MotionModel): EntryId[] {
  return [
    ...listEntries(after).filter((id) => differsIn(before, after, id)),
    ...removals(before, after),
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
    const given = id.kind === 'scheme' && findEntry(base, id);
    if (given) setEntry(result, id, layerOver(findEntry(model, id)!, given, findEntry(file, id)));
    else if (repeats((from) => findEntry(from, id))) setEntry(result, id);
  }
  if (repeats((from) => from.description)) delete result.description;
  for (const kind of tokenKinds) {
    if (repeats((from) => from.groups?.[kind])) delete groups[kind];
  }
  return Object.keys(groups).length > 0 ? { ...result, groups } : result;
}

/** Takes each key from whichever side changed it. A token's value is one thing, even as an object. */
function mergeByKey(mine: unknown, older: unknown, theirs: unknown, key?: string): unknown {
  if (isSameJson(mine, older)) return theirs;
  if (key === 'value' || !isObject(mine) || !isObject(theirs)) return mine;
  const common = isObject(older) ? older : {};
  const merged = Object.keys({ ...theirs, ...mine }).map((each) => [
    each,
    mergeByKey(own(mine, each), own(common, each), own(theirs, each), each),
  ]);
  return Object.fromEntries(merged.filter(([, value]) => value !== undefined));
}

function rebaseScheme(id: EntryId, models: MotionModel[], base: MotionModel): object | undefined {
  const [mine, older, theirs] = models.map((model) => findEntry(model, id));
  const merged = mergeLayers(mine, older, theirs);
  // With no layer, a scheme that `base` has was only reset, and any other was deleted.
  return mine || (findEntry(base, id) && Object.keys(merged).length > 0) ? merged : undefined;
}

/**
 * Makes on `newer` the changes that `draft` made on `older`, option by option. Where both changed
 * one, the draft wins.
 * @param base what both began from, for an entry that `older` lacks
 */
export function rebase(
  draft: MotionModel,
  older: MotionModel,
  newer: MotionModel,
  base = emptyModel(),
): MotionModel {
  const result = mergeModels(newer);
  for (const id of differences(older, draft)) {
    if (id.kind === 'scheme') {
      setEntry(result, id, rebaseScheme(id, [draft, older, newer], base));
      continue;
    }
    const [mine, theirs] = [findEntry(draft, id), findEntry(newer, id) ?? findEntry(base, id)];
    const common = findEntry(older, id) ?? findEntry(base, id);
    // Two entries that only share a new name have nothing to merge.
    setEntry(result, id, common && theirs ? (mergeByKey(mine, common, theirs) as object) : mine);
  }
  for (const key of ['description', 'extensions', 'groups'] as const) {
    if (!isSameJson(draft[key], older[key])) Object.assign(result, { [key]: draft[key] });
  }
  return result;
}
