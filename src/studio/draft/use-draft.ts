import { computed, type ComputedRef } from 'vue';
import { defaultModel } from '../../tokens/generated/default-model.ts';
import { isSameJson } from '../../tokens/json.ts';
import { mergeModels } from '../../tokens/merge.ts';
import { emptyModel, type MotionModel } from '../../tokens/model.ts';
import { assertValidModel } from '../../tokens/validate.ts';
import { changesOf } from './changes.ts';
import { writeDraft } from './draft-format.ts';
import { createDraftStorage, type DraftStorage } from './draft-storage.ts';
import type { Edit } from './edits.ts';
import { createHistory, type History } from './history.ts';
import { createShelf, type KeptDraft } from './shelf.ts';

export interface Draft extends Pick<
  History<MotionModel>,
  'canUndo' | 'canRedo' | 'undo' | 'redo' | 'endGesture'
> {
  /** What the designer has changed. This is what is stored, shared and exported. */
  changes: ComputedRef<MotionModel>;
  /** The defaults with the changes. */
  model: ComputedRef<MotionModel>;
  isEmpty: ComputedRef<boolean>;
  storageState: DraftStorage['state'];
  unreadable: DraftStorage['unreadable'];
  kept: ComputedRef<KeptDraft[]>;
  /** Edits in a row with the same `gesture` are undone as one. */
  edit(edit: Edit, gesture?: string): void;
  /** Takes other changes in place of these, which are kept. */
  replace(changes: MotionModel, reason: 'replaced' | 'reset'): void;
  keepLink(link: string): void;
  discardKept(item: KeptDraft): void;
}

function createDraft(): Draft {
  const shelf = createShelf();
  const storage = createDraftStorage(shelf);
  const history = createHistory(storage.load() ?? emptyModel());
  const changes = history.present;
  const isEmpty = computed(() => isSameJson(changes.value, emptyModel()));
  const save = (): void => storage.save(changes.value);

  function commit(model: MotionModel, gesture?: string): void {
    assertValidModel(model);
    const next = changesOf(model);
    if (isSameJson(next, changes.value)) return;
    history.record(next, gesture);
    save();
  }

  addEventListener('storage', () => {
    const fromOtherTab = storage.load();
    if (fromOtherTab) history.record(fromOtherTab, 'another tab');
  });
  addEventListener('beforeunload', (event) => {
    if (storage.state.value !== 'working' && history.canUndo.value) event.preventDefault();
  });

  return {
    changes,
    model: computed(() => mergeModels(defaultModel, changes.value)),
    isEmpty,
    storageState: storage.state,
    unreadable: storage.unreadable,
    kept: shelf.items,
    canUndo: history.canUndo,
    canRedo: history.canRedo,
    endGesture: history.endGesture,
    undo() {
      if (!history.canUndo.value) return;
      history.undo();
      save();
    },
    redo() {
      if (!history.canRedo.value) return;
      history.redo();
      save();
    },
    edit(edit, gesture) {
      const model = mergeModels(defaultModel, changes.value);
      edit(model);
      commit(model, gesture);
    },
    replace(next, reason) {
      const model = mergeModels(defaultModel, next);
      if (isSameJson(changesOf(model), changes.value)) return;
      if (!isEmpty.value) shelf.keep(writeDraft(changes.value), reason);
      commit(model);
    },
    keepLink(link) {
      shelf.keep(link, 'link');
      storage.saveShelf();
    },
    discardKept(item) {
      shelf.discard(item);
      if (storage.unreadable.value?.text === item.text) storage.unreadable.value = undefined;
      // There may be room again, and an unreadable draft must not come back at the next visit.
      save();
    },
  };
}

let draft: Draft | undefined;

/** The page's one draft. It outlives the story, so a visit to another loses no unsaved step. */
export function useDraft(): Draft {
  return (draft ??= createDraft());
}
