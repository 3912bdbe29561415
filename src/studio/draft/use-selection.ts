import { computed, shallowRef, type ComputedRef, type Ref } from 'vue';
import type { TokenKind } from '../../tokens/model/model.ts';
import { findEntry, type EntryId } from './changes.ts';
import { presetsUsing } from './edits.ts';
import { useDraft } from './use-draft.ts';

const FIRST_PRESET = 'card';

const pickedPreset = shallowRef(FIRST_PRESET);
const pickedToken = shallowRef<EntryId<TokenKind>>();
const picks = shallowRef(0);

export interface Selection {
  /** The preset on the samples. */
  preset: ComputedRef<string>;
  /** The token in the editor. Without one, the editor shows the preset. */
  token: ComputedRef<EntryId<TokenKind> | undefined>;
  /** Whichever of the two is in the editor. */
  entry: ComputedRef<EntryId>;
  /** Counts the designer's picks, also of what was already picked. */
  picks: Readonly<Ref<number>>;
  select(id: EntryId): void;
  /** Opens a preset that the designer didn't ask for. */
  suggest(preset: string): void;
}

/** What is picked. An entry that an undo or another tab takes away gives way to a built-in one. */
export function useSelection(): Selection {
  const { model } = useDraft();
  const exists = (id?: EntryId): boolean => !!id && !!findEntry(model.value, id);
  const preset = computed(() =>
    exists({ kind: 'preset', name: pickedPreset.value }) ? pickedPreset.value : FIRST_PRESET,
  );
  const token = computed(() => (exists(pickedToken.value) ? pickedToken.value : undefined));

  return {
    preset,
    token,
    entry: computed(() => token.value ?? { kind: 'preset', name: preset.value }),
    picks,
    select({ kind, name }) {
      picks.value++;
      if (kind === 'preset') {
        pickedToken.value = undefined;
        pickedPreset.value = name;
        return;
      }
      pickedToken.value = { kind, name };
      const users = presetsUsing(model.value, { kind, name });
      if (users[0] && !users.includes(pickedPreset.value)) pickedPreset.value = users[0];
    },
    suggest: (name) => (pickedPreset.value = name),
  };
}
