import { computed, shallowRef, type ComputedRef, type Ref } from 'vue';
import type { TokenKind } from '../../tokens/model/model.ts';
import { findEntry, type EntryId } from './changes.ts';
import { useDraft } from './use-draft.ts';
import { presetsUsing } from './uses.ts';

const FIRST_PRESET = 'card';

const pickedPreset = shallowRef(FIRST_PRESET);
/** A token or an effect: a part that presets are made of. */
const pickedPart = shallowRef<EntryId<TokenKind> | EntryId<'effect'>>();
const picks = shallowRef(0);

export interface Selection {
  /** The preset on the samples. */
  preset: ComputedRef<string>;
  /** The token in the editor. */
  token: ComputedRef<EntryId<TokenKind> | undefined>;
  /** The effect in the editor. */
  effect: ComputedRef<string | undefined>;
  /** What is in the editor: the token or the effect, or else the preset. */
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
  const part = computed(() => (exists(pickedPart.value) ? pickedPart.value : undefined));

  return {
    preset,
    token: computed(() => (part.value?.kind === 'effect' ? undefined : part.value)),
    effect: computed(() => (part.value?.kind === 'effect' ? part.value.name : undefined)),
    entry: computed(() => part.value ?? { kind: 'preset', name: preset.value }),
    picks,
    select({ kind, name }) {
      picks.value++;
      if (kind === 'preset') {
        pickedPart.value = undefined;
        pickedPreset.value = name;
        return;
      }
      pickedPart.value = { kind, name };
      const users = presetsUsing(model.value, { kind, name });
      if (users[0] && !users.includes(pickedPreset.value)) pickedPreset.value = users[0];
    },
    suggest: (name) => (pickedPreset.value = name),
  };
}
