import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import { isSameJson } from '../../tokens/model/json.ts';
import { mergeModels } from '../../tokens/model/merge.ts';
import type { MotionModel } from '../../tokens/model/model.ts';
import { assertValidModel } from '../../tokens/model/validate.ts';
import {
  baseModel,
  project,
  refreshProject,
  setSavedFile,
  storagePrefix,
} from '../project/project.ts';
import type { FileVersion } from '../project/protocol.ts';
import { differences, rebase, removals, withoutRepeats, type EntryId } from './changes.ts';
import { writeDraft } from './draft-format.ts';
import { createDraftStorage, type DraftStorage } from './draft-storage.ts';
import type { Edit } from './edits.ts';
import { createHistory, type History } from './history.ts';
import { applyShared, type SharedDraft } from './shared-draft.ts';
import { createShelf, type KeptDraft } from './shelf.ts';

export interface Draft extends Pick<
  History<MotionModel>,
  'canUndo' | 'canRedo' | 'undo' | 'redo' | 'endGesture'
> {
  /** All that the Studio's file is to hold. This is what is stored and saved. */
  changes: ComputedRef<MotionModel>;
  /** The changes, with what they remove from the file. This is what is shared, exported and kept. */
  shared: ComputedRef<SharedDraft>;
  /** The defaults and the project's other files, with the changes. */
  model: ComputedRef<MotionModel>;
  /** The file that the draft began from. */
  basedOn: Readonly<Ref<FileVersion>>;
  /** The entries that differ from that file. */
  unsaved: ComputedRef<EntryId[]>;
  isClean: ComputedRef<boolean>;
  /** Whether the file has changed under a draft with changes of its own. */
  isStale: ComputedRef<boolean>;
  storageState: DraftStorage['state'];
  unreadable: DraftStorage['unreadable'];
  kept: ComputedRef<KeptDraft[]>;
  /** Edits in a row with the same `gesture` are undone as one. */
  edit(edit: Edit, gesture?: string): void;
  /** Takes other changes over the saved file in place of these, which are kept. */
  replace(other: SharedDraft, reason: 'replaced' | 'reset'): void;
  /** Takes other changes over these, which are kept. */
  merge(other: SharedDraft): void;
  /** Moves a stale draft onto the file as it is now, with or without its own changes. */
  catchUp(keeps: 'both' | 'file'): void;
  markSaved(file: FileVersion): void;
  keepLink(link: string): void;
  discardKept(item: KeptDraft): void;
}

function createDraft(): Draft {
  const shelf = createShelf(storagePrefix());
  const storage = createDraftStorage(storagePrefix(), shelf);
  const stored = storage.load();
  const basedOn = shallowRef(stored?.basedOn ?? project.value.file);
  const history = createHistory(stored?.changes ?? basedOn.value.model);
  const changes = history.present;
  const shared = computed(() => ({
    changes: changes.value,
    removed: removals(basedOn.value.model, changes.value),
  }));
  const isClean = computed(() => isSameJson(changes.value, basedOn.value.model));
  const isStale = computed(() => basedOn.value.revision !== project.value.file.revision);
  const store = (): void => storage.save({ changes: changes.value, basedOn: basedOn.value });

  function commit(next: MotionModel, gesture?: string, beforeChange?: () => void): void {
    assertValidModel(next);
    const trimmed = withoutRepeats(next, baseModel.value, basedOn.value.model);
    if (isSameJson(trimmed, changes.value)) return;
    beforeChange?.();
    history.record(trimmed, gesture);
    store();
  }

  function keep(reason: 'replaced' | 'reset' | 'file'): void {
    if (!isClean.value) shelf.keep(writeDraft(shared.value), reason);
  }

  /** Every step moves, so that no undo takes back what someone else saved. */
  function moveOntoFile(): void {
    const [older, newer] = [basedOn.value, project.value.file];
    history.map((state) => rebase(state, older.model, newer.model, baseModel.value));
    basedOn.value = newer;
  }

  function takeOtherTab(): void {
    const news = storage.load();
    if (!news) return;
    if (!isSameJson(news.changes, changes.value)) history.record(news.changes, 'another tab');
    if (news.basedOn.revision === basedOn.value.revision) return;
    // The other tab has saved, or has yet to hear of a save. Until the server says which, its file
    // stands, or a clean draft would follow this tab's older reading and take the save back.
    basedOn.value = news.basedOn;
    setSavedFile(news.basedOn);
    void refreshProject();
  }

  /** With nothing of its own to lose, the draft follows the file and asks nothing. */
  function followFile(): void {
    const { model } = project.value.file;
    if (isStale.value && (isClean.value || isSameJson(changes.value, model))) moveOntoFile();
  }

  followFile();
  watch([() => project.value.file, isClean], followFile);
  addEventListener('storage', takeOtherTab);
  addEventListener('beforeunload', (event) => {
    if (storage.state.value !== 'working' && history.canUndo.value) event.preventDefault();
  });

  return {
    changes,
    shared,
    model: computed(() => mergeModels(baseModel.value, changes.value)),
    basedOn,
    unsaved: computed(() => differences(basedOn.value.model, changes.value)),
    isClean,
    isStale,
    storageState: storage.state,
    unreadable: storage.unreadable,
    kept: shelf.items,
    canUndo: history.canUndo,
    canRedo: history.canRedo,
    endGesture: history.endGesture,
    undo() {
      if (!history.canUndo.value) return;
      history.undo();
      store();
    },
    redo() {
      if (!history.canRedo.value) return;
      history.redo();
      store();
    },
    edit(edit, gesture) {
      const model = mergeModels(baseModel.value, changes.value);
      edit(model, baseModel.value);
      // What the file says about itself stays the draft's, and all else is as edited.
      const { description, extensions, groups } = changes.value;
      commit({ ...model, description, extensions, groups }, gesture);
    },
    replace: (next, reason) =>
      commit(applyShared(basedOn.value.model, next, baseModel.value), undefined, () =>
        keep(reason),
      ),
    merge: (next) =>
      commit(applyShared(changes.value, next, baseModel.value), undefined, () => keep('replaced')),
    catchUp(keeps) {
      if (keeps === 'file') keep('file');
      moveOntoFile();
      if (keeps === 'file') history.record(basedOn.value.model);
      store();
    },
    markSaved(file) {
      // The reader's spelling, such as of a number in a preset, is now the draft's.
      history.map((state) => (state === changes.value ? file.model : state));
      history.endGesture();
      basedOn.value = file;
      setSavedFile(file);
      store();
    },
    keepLink(link) {
      shelf.keep(link, 'link');
      storage.saveShelf();
    },
    discardKept(item) {
      shelf.discard(item);
      if (storage.unreadable.value?.text === item.text) storage.unreadable.value = undefined;
      // There may be room again, and an unreadable draft must not come back at the next visit.
      store();
    },
  };
}

let draft: Draft | undefined;

/** The page's one draft. */
export function useDraft(): Draft {
  return (draft ??= createDraft());
}
