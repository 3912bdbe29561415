import { shallowRef, type ShallowRef } from 'vue';
import { TokenError } from '../../tokens/model/problems.ts';
import { readDraft, writeStoredDraft, type StoredDraft } from './draft-format.ts';
import type { Shelf } from './shelf.ts';

export const draftKey = (prefix: string): string => `${prefix}:draft`;

export type StorageState = 'working' | 'blocked' | 'full';

export interface DraftStorage {
  state: ShallowRef<StorageState>;
  /** The stored draft that could not be read, and why. */
  unreadable: ShallowRef<{ text: string; message: string } | undefined>;
  /** The stored draft, if it is readable and new to this tab. */
  load(): StoredDraft | undefined;
  save(draft: StoredDraft): void;
  /** Stores only what the shelf holds in memory. */
  saveShelf(): void;
}

/** The draft in `localStorage`. It overwrites only what this tab has taken in or put on the shelf. */
export function createDraftStorage(prefix: string, shelf: Shelf): DraftStorage {
  const key = draftKey(prefix);
  const state = shallowRef<StorageState>('working');
  const unreadable: DraftStorage['unreadable'] = shallowRef();
  let known: string | null = null;

  function attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof DOMException || error instanceof TypeError)) throw error;
      state.value = error.name === 'QuotaExceededError' ? 'full' : 'blocked';
    }
  }

  /** The stored text, if another tab or an earlier visit wrote it. */
  function takeNews(): string | undefined {
    const stored = localStorage.getItem(key);
    if (stored === null || stored === known) return undefined;
    known = stored;
    return stored;
  }

  function load(): StoredDraft | undefined {
    shelf.load();
    // While this tab can't save, its own work exists nowhere else, so it takes in no other.
    const text = state.value === 'working' ? takeNews() : undefined;
    if (text === undefined) return undefined;
    try {
      return readDraft('The saved draft', text);
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
      unreadable.value = { text, message: error.message };
      shelf.keep(text, 'unreadable');
      shelf.store();
    }
  }

  function save(draft: StoredDraft): void {
    const news = takeNews();
    if (news !== undefined) shelf.keep(news, 'tab');
    // If there is no room for the copies, the draft that they came from stays too.
    shelf.store();
    const text = writeStoredDraft(draft);
    localStorage.setItem(key, text);
    known = text;
    state.value = 'working';
  }

  return {
    state,
    unreadable,
    load: () => attempt(load),
    save: (draft) => attempt(() => save(draft)),
    saveShelf: () => attempt(shelf.store),
  };
}
