import { computed, shallowRef, type ComputedRef, type Ref } from 'vue';
import type { TokenKind } from '../../tokens/model/model.ts';
import { findEntry, isToken, type EntryId } from './changes.ts';
import { useDraft } from './use-draft.ts';
import { presetsUsing } from './uses.ts';

const FIRST_PRESET = 'card';

const pickedPreset = shallowRef(FIRST_PRESET);
/** A token, an effect or a scheme: what presets are made of, or play in. */
const pickedPart = shallowRef<EntryId>();
const openInScheme = shallowRef<EntryId<TokenKind>>();
const picks = shallowRef(0);

export interface Selection {
  /** The preset on the samples. */
  preset: ComputedRef<string>;
  /** The token in the editor. */
  token: ComputedRef<EntryId<TokenKind> | undefined>;
  /** The effect in the editor. */
  effect: ComputedRef<string | undefined>;
  /** The scheme in the editor. */
  scheme: ComputedRef<string | undefined>;
  /** What is in the editor: one of those, or else the preset. */
  entry: ComputedRef<EntryId>;
  /** What the previews play: the entry, or the token that is open inside a scheme. */
  subject: ComputedRef<EntryId>;
  /** Counts the designer's picks, also of what was already picked. */
  picks: Readonly<Ref<number>>;
  /** @param token the one to open inside a scheme */
  select(id: EntryId, token?: EntryId<TokenKind>): void;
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
  const entry = computed<EntryId>(() => part.value ?? { kind: 'preset', name: preset.value });
  const scheme = computed(() => (part.value?.kind === 'scheme' ? part.value.name : undefined));

  return {
    preset,
    token: computed(() => (isToken(entry.value) ? entry.value : undefined)),
    effect: computed(() => (part.value?.kind === 'effect' ? part.value.name : undefined)),
    scheme,
    entry,
    subject: computed(() => (scheme.value && openInScheme.value) || entry.value),
    picks,
    select({ kind, name }, token) {
      openInScheme.value = token;
      if (kind === 'preset') {
        pickedPart.value = undefined;
        pickedPreset.value = name;
      } else {
        pickedPart.value = { kind, name };
        const users = presetsUsing(model.value, token ?? { kind, name });
        if (users[0] && !users.includes(pickedPreset.value)) pickedPreset.value = users[0];
      }
      picks.value++;
    },
    suggest: (name) => (pickedPreset.value = name),
  };
}
