import { ref, shallowRef, watch, type Ref } from 'vue';
import { isSameJson } from '../../tokens/model/json.ts';
import { announce } from '../controls/announce.ts';
import { useDraft } from '../draft/use-draft.ts';
import { project, refreshProject } from './project.ts';
import type { SaveRequest, SaveResult } from './protocol.ts';
import { request, type RequestError } from './request.ts';

const CONFLICT = 409;

export interface Saver {
  /** The file's text before and after, once the server has worked it out. */
  preview: Ref<SaveResult | undefined>;
  problem: Ref<string | undefined>;
  isBusy: Ref<boolean>;
  askForPreview(): Promise<void>;
  save(): Promise<void>;
}

/** Previews a save while the dialog is open, and closes it once the file is written. */
export function useSave(isOpen: Ref<boolean>): Saver {
  const { changes, basedOn, isStale, markSaved } = useDraft();
  const preview = shallowRef<SaveResult>();
  const problem = ref<string>();
  const isBusy = ref(false);

  async function send(path: 'preview' | 'save'): Promise<SaveResult | undefined> {
    const body: SaveRequest = {
      project: project.value.id,
      revision: basedOn.value.revision,
      model: changes.value,
    };
    problem.value = undefined;
    isBusy.value = true;
    try {
      const result = await request<SaveResult>(`./${path}`, body);
      // Another tab may have edited the draft in the meantime.
      return isSameJson(body.model, changes.value) ? result : undefined;
    } catch (error) {
      const { status, message } = error as RequestError;
      if (status === CONFLICT) await refreshProject();
      if (!isStale.value) problem.value = message;
    } finally {
      isBusy.value = false;
    }
  }

  async function askForPreview(): Promise<void> {
    preview.value = undefined;
    if (!isOpen.value || isStale.value) return;
    const result = await send('preview');
    if (result) preview.value = result;
  }

  watch([isOpen, changes, basedOn, isStale], () => isOpen.value && askForPreview());

  return {
    preview,
    problem,
    isBusy,
    askForPreview,
    async save() {
      if (isBusy.value) return;
      const result = await send('save');
      if (!result) return;
      isOpen.value = false;
      markSaved(result.file);
      announce(`Saved ${project.value.filePath}.`);
    },
  };
}
