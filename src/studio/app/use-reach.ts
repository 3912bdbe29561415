import { computed, effectScope, ref, type ComputedRef } from 'vue';
import { SASS_MARK } from '../../inspect/marks.ts';
import type { Reading } from '../../inspect/read-play.ts';
import type { EntryId } from '../draft/changes.ts';
import { useSelection } from '../draft/use-selection.ts';
import { readingsDrivenBy, toMovers, type Mover } from '../motions/find.ts';
import { usePicked } from '../pick/use-picked.ts';
import { isSameList, pageChanges } from './connection.ts';
import { variableOf } from './css-tokens.ts';
import { animatedBy } from './usage.ts';
import { useLiveDraft } from './use-live-draft.ts';

export const showsOutlines = ref(true);

export interface Reach {
  /** What uses the selected preset or token. */
  users: ComputedRef<Mover[]>;
  /** Those of them that an edit will change: the app's code or styles win over the rest. */
  changed: ComputedRef<Mover[]>;
  /** What the outlines show, and the timeline plays as far as it is in view. */
  subjects: ComputedRef<Mover[]>;
  /** Whether something has the token of the open scheme from Sass, and so doesn't follow that. */
  isCompiledIn: ComputedRef<boolean>;
}

/** Whether a Sass function gave it the token's value, which then follows no scheme. */
const hasCompiledIn = ({ terms }: Reading, token: EntryId): boolean =>
  Object.values(terms).some(
    (term) =>
      term?.css.includes(SASS_MARK) && term.tokens.map(variableOf).includes(variableOf(token)),
  );

function createReach(): Reach {
  const { subject: entry, scheme } = useSelection();
  const { overrides } = useLiveDraft();
  const { picked } = usePicked();

  // All of a scheme's hovers and toggles at once would show nothing, so each plays with its token.
  const driven = computed(() =>
    entry.value.kind === 'scheme' ? [] : readingsDrivenBy(entry.value),
  );
  const readings = computed(() =>
    driven.value.filter((each) => !scheme.value || !hasCompiledIn(each, entry.value)),
  );
  const isCompiledIn = computed(() => readings.value.length < driven.value.length);
  const users = computed(() => toMovers(animatedBy(entry.value), readings.value));
  const changed = computed(() => {
    if (entry.value.kind === 'effect' || scheme.value) return users.value;
    if (entry.value.kind === 'preset')
      return users.value.filter((each) => !each.animated?.isPresetInCode);
    return overrides.value.has(variableOf(entry.value)) ? [] : users.value;
  });

  // What is picked may leave afterwards, as a page does at the end of its exit.
  const stillOnPage = computed<Mover[]>((before = []) => {
    void pageChanges.value;
    const now = picked.value?.current?.movers.filter(({ el }) => el.isConnected) ?? [];
    return isSameList(now, before, (mover) => mover) ? before : now;
  });

  // A preset plays with its whole stagger. Of a token's many users, only the one that was asked for.
  const subjects = computed(() => {
    if (!picked.value || picked.value.entry?.kind === 'preset') return users.value;
    const { entry: token } = picked.value;
    const own = stillOnPage.value;
    // A drawer opens by one token and closes by another.
    const ofToken = token && own.map(({ el }) => users.value.find((each) => each.el === el));
    return own.map((mover, index) => ofToken?.[index] ?? mover);
  });
  return { users, changed, subjects, isCompiledIn };
}

let reach: Reach | undefined;

/** One list behind the count, the outlines and the timeline, so that they can't disagree. */
export function useReach(): Reach {
  return (reach ??= effectScope(true).run(createReach)!);
}
