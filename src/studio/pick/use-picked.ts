import { computed, shallowRef, type ComputedRef } from 'vue';
import { ancestorsOf } from '../../core/utils/ancestors.ts';
import { Cascade } from '../../inspect/cascade.ts';
import { kindOf } from '../../inspect/record.ts';
import type { Driver, Motion } from '../../inspect/types.ts';
import { page, readElements } from '../app/connection.ts';
import { findEntry, type EntryId } from '../draft/changes.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import { animatedByElement, recordedOn, toMovers } from '../motions/find.ts';
import { source } from '../preview/source.ts';
import { titleOf } from './titles.ts';
import { motionsOf, type Found } from './what-was-clicked.ts';

/** An element that was clicked, or a row of what played. */
export interface Picked {
  title: string;
  /** A row has none. */
  el?: Element;
  motions: Found[];
  /** The one of them that is open. */
  current?: Found;
  /** The preset or token that is open for it. A value of its own has none. */
  entry?: EntryId;
  /** The ancestors that move, the nearest first. */
  around: { el: Element; title: string; motion: Motion }[];
}

export interface PickedState {
  /** It lasts until something else is selected, or the page is left. */
  picked: ComputedRef<Picked | undefined>;
  pickElement(el: Element): void;
  pickMotion(motion: Motion): void;
  /** Opens another of its motions, or another of that motion's tokens. */
  open(found: Found, entry?: EntryId): void;
  close(): void;
}

const MOST_AROUND = 4;

const state = shallowRef<{ picked: Picked; picks: number; document?: Document }>();

/** The presets and tokens behind a motion, the one to open first. */
export function entriesOf(driver: Driver): EntryId[] {
  if (driver.kind === 'preset') return [{ kind: 'preset', name: driver.preset }];
  return driver.tokens.toSorted(
    (a, b) => Number(b.kind === 'duration') - Number(a.kind === 'duration'),
  );
}

export function usePicked(): PickedState {
  const { model } = useDraft();
  const { picks, select } = useSelection();

  function show(picked: Picked, asked?: EntryId): void {
    const driver = picked.current?.motion.driver;
    const wanted = asked ?? (driver && driver.kind !== 'own' ? entriesOf(driver)[0] : undefined);
    const entry = wanted && findEntry(model.value, wanted) ? wanted : undefined;
    if (entry) select(entry);
    state.value = {
      picked: { ...picked, entry },
      picks: picks.value,
      document: page.value?.document,
    };
  }

  return {
    picked: computed(() => {
      const { picked, picks: at, document } = state.value ?? {};
      const holds =
        source.value === 'app' && at === picks.value && document === page.value?.document;
      return holds ? picked : undefined;
    }),

    pickElement(el) {
      readElements();
      const cascade = new Cascade();
      const motions = motionsOf(el, cascade);
      const around = ancestorsOf(el).flatMap((each) => {
        const motion = motionsOf(each, cascade)[0]?.motion;
        // Its own list, or the rest of its component, would only repeat what it has.
        const isOwnGroup = animatedByElement.value.get(el)?.group === each;
        const isRepeat = motions.some(
          (own) => (own.motion.part || isOwnGroup) && own.motion.id === motion?.id,
        );
        const isNew = motion && !isRepeat;
        return isNew ? { el: each, title: titleOf(each, motion.part), motion } : [];
      });
      const distinct = around.filter(({ title }, index) => title !== around[index - 1]?.title);
      const title = titleOf(el, motions[0]?.motion.part);
      show({ title, el, motions, current: motions[0], around: distinct.slice(0, MOST_AROUND) });
    },

    pickMotion(motion) {
      readElements();
      const elements = page.value?.inspector.elementsOf(motion) ?? [];
      const readings = elements.flatMap(recordedOn).filter((each) => kindOf(each) === motion.id);
      const others = new Set(readings.map(({ el }) => el));
      const animated = elements.flatMap((el) =>
        others.has(el) ? [] : (animatedByElement.value.get(el) ?? []),
      );
      const current = { motion, movers: toMovers(animated, readings) };
      show({ title: motion.name, motions: [current], current, around: [] });
    },

    open: (current, entry) => show({ ...state.value!.picked, current }, entry),
    close: () => (state.value = undefined),
  };
}
