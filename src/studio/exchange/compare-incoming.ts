import { isSameJson } from '../../tokens/model/json.ts';
import { mergeModels } from '../../tokens/model/merge.ts';
import type { MotionModel } from '../../tokens/model/model.ts';
import { findEntry, listEntries, type EntryId } from '../draft/changes.ts';
import { applyShared } from '../draft/shared-draft.ts';
import { describeChange } from '../project/describe-change.ts';
import type { Incoming } from './read-incoming.ts';

/** In the order of what a designer must know first. */
const outcomes = [
  'replaces yours',
  'removed',
  'reset',
  'kept, as it is in use',
  'changes the default',
  'new',
  'same as now',
] as const;

export interface Arrival extends EntryId {
  outcome: (typeof outcomes)[number];
  isWarning: boolean;
  /** The values that it would change, such as `duration fast → 900`. */
  detail?: string;
}

/** What each incoming entry, and each removal, would do to a draft's changes. */
export function compareIncoming(
  base: MotionModel,
  changes: MotionModel,
  { model: incoming, removed }: Incoming,
): Arrival[] {
  const merged = applyShared(changes, { changes: incoming, removed }, base);
  const leaving = removed.filter((id) => findEntry(changes, id) && !findEntry(incoming, id));
  const [before, after] = [mergeModels(base, changes), mergeModels(base, merged)];

  function detailOf({ outcome, ...id }: Omit<Arrival, 'isWarning'>): string | undefined {
    if (outcome !== 'replaces yours' && outcome !== 'changes the default') return undefined;
    const detail = describeChange(before, after, id);
    return detail.includes('→') ? detail : undefined;
  }

  function outcomeOf(id: EntryId): Arrival['outcome'] {
    if (leaving.includes(id)) {
      if (findEntry(merged, id)) return 'kept, as it is in use';
      return findEntry(base, id) ? 'reset' : 'removed';
    }
    const yours = findEntry(changes, id);
    const current = yours ?? findEntry(base, id);
    if (!current) return 'new';
    if (isSameJson(current, findEntry(incoming, id))) return 'same as now';
    return yours ? 'replaces yours' : 'changes the default';
  }

  return [...listEntries(incoming), ...leaving]
    .map((id) => ({ ...id, outcome: outcomeOf(id) }))
    .map((arrival) => ({
      ...arrival,
      detail: detailOf(arrival),
      isWarning: outcomes.indexOf(arrival.outcome) <= outcomes.indexOf('reset'),
    }))
    .sort((a, b) => outcomes.indexOf(a.outcome) - outcomes.indexOf(b.outcome));
}
