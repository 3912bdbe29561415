import { isSameJson } from '../../tokens/model/json.ts';
import type { MotionModel } from '../../tokens/model/model.ts';
import { findEntry, listEntries, type EntryId } from '../draft/changes.ts';

/** In the order of what a designer must know first. */
const outcomes = ['replaces yours', 'changes the default', 'new', 'same as now'] as const;

export interface Arrival extends EntryId {
  outcome: (typeof outcomes)[number];
  isWarning: boolean;
}

/** What each incoming preset and token would do to a draft's changes. */
export function compareIncoming(
  base: MotionModel,
  changes: MotionModel,
  incoming: MotionModel,
): Arrival[] {
  function outcomeOf(id: EntryId): Arrival['outcome'] {
    const yours = findEntry(changes, id);
    const current = yours ?? findEntry(base, id);
    if (!current) return 'new';
    if (isSameJson(current, findEntry(incoming, id))) return 'same as now';
    return yours ? 'replaces yours' : 'changes the default';
  }

  return listEntries(incoming)
    .map((id) => ({ ...id, outcome: outcomeOf(id) }))
    .map((arrival) => ({ ...arrival, isWarning: arrival.outcome === 'replaces yours' }))
    .sort((a, b) => outcomes.indexOf(a.outcome) - outcomes.indexOf(b.outcome));
}
