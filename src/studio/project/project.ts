import { computed, shallowRef } from 'vue';
import { defaultModel } from '../../tokens/generated/default-model.ts';
import { isSameJson } from '../../tokens/model/json.ts';
import { mergeModels } from '../../tokens/model/merge.ts';
import { EXTENSION_KEY } from '../../tokens/model/model.ts';
import type { FileVersion, Project } from './protocol.ts';
import { request } from './request.ts';

/** The project as it was last read. Only the page that reports a failed start goes without. */
export const project = shallowRef(undefined as unknown as Project);

/** Why the last reading failed. */
export const projectProblem = shallowRef<string>();

/** The defaults with the project's other token files: what the Studio's file overrides. */
export const baseModel = computed(() => mergeModels(defaultModel, project.value.others));

/** What the app plays with no draft. */
export const savedModel = computed(() => mergeModels(baseModel.value, project.value.file.model));

let latestReading = 0;

export async function refreshProject(): Promise<void> {
  const reading = ++latestReading;
  try {
    const next = await request<Project>('./project.json');
    if (reading !== latestReading) return;
    if (project.value?.canSave && next.id !== project.value.id) {
      throw new Error('This address now serves another project. Reload to tune that one.');
    }
    if (!isSameJson(next, project.value)) project.value = next;
    projectProblem.value = undefined;
  } catch (error) {
    if (reading === latestReading) projectProblem.value = (error as Error).message;
  }
}

/** Takes in a save by this tab or another, which is newer than any reading under way. */
export function setSavedFile(file: FileVersion): void {
  latestReading++;
  project.value = { ...project.value, file };
  projectProblem.value = undefined;
}

/** What this project's keys in `localStorage` start with, since projects share ports. */
export function storagePrefix(): string {
  const { id, name, canSave } = project.value;
  // The first release had a Studio in this package's own Storybook alone, under these keys.
  if (name === EXTENSION_KEY) return EXTENSION_KEY;
  // A published site may be built in another folder each time.
  const isLocal = canSave || ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
  return `${EXTENSION_KEY}@${isLocal ? id : name}`;
}
