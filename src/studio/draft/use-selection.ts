import { computed, shallowRef, type ComputedRef } from 'vue';
import type { TokenKind } from '../../tokens/model.ts';
import { findEntry, type EntryId } from './changes.ts';
import { presetsUsing } from './edits.ts';
import { useDraft } from './use-draft.ts';

const FIRST_PRESET = 'card';

const pickedPreset = shallowRef(FIRST_PRESET);
const pickedToken = shallowRef<EntryId<TokenKind>>();

export interface Selection {
  /** The preset in the preview. */
  preset: ComputedRef<string>;
  /** The token in the editor. Without one, the editor shows the preset. */
  token: ComputedRef<EntryId<TokenKind> | undefined>;
  select(id: EntryId): void;
}

/** What is picked. An entry that an undo or another tab takes away gives way to a built-in one. */
export function useSelection(): Selection {
  const { model } = useDraft();
  const exists = (id?: EntryId): boolean => !!id && !!findEntry(model.value, id);

  return {
    preset: computed(() =>
      exists({ kind: 'preset', name: pickedPreset.value }) ? pickedPreset.value : FIRST_PRESET,
    ),
    token: computed(() => (exists(pickedToken.value) ? pickedToken.value : undefined)),
    select({ kind, name }) {
      if (kind === 'preset') {
        pickedToken.value = undefined;
        pickedPreset.value = name;
        return;
      }
      pickedToken.value = { kind, name };
      const users = presetsUsing(model.value, { kind, name });
      if (users[0] && !users.includes(pickedPreset.value)) pickedPreset.value = users[0];
    },
  };
}
