import { inject, provide, ref, shallowRef, type InjectionKey, type Ref } from 'vue';
import { connect } from '../../tokens/connect/connect.ts';
import { mergeModels } from '../../tokens/model/merge.ts';
import { TokenError, type Problem } from '../../tokens/model/problems.ts';
import type { TimeUnit } from '../../tokens/read/bare-times.ts';
import { assertFileSize, type TokenFile } from '../../tokens/read/decode.ts';
import type { ReadOptions } from '../../tokens/read/read-tokens.ts';
import { announce } from '../controls/announce.ts';
import { differsIn, listEntries } from '../draft/changes.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import { savedModel } from '../project/project.ts';
import { readIncoming, type Incoming } from './read-incoming.ts';

export type ImportStep =
  | { name: 'choose'; problems: Problem[] }
  | { name: 'read' }
  | { name: 'unit'; problems: Problem[]; answer(unit: TimeUnit): void }
  | {
      name: 'review';
      result: Incoming;
      mode?: string;
      chooseMode(mode?: string): void;
      /** With `isConnected`, the built-in tokens and presets also come to follow what is imported. */
      apply(how: 'merge' | 'replace', isConnected: boolean): void;
    };

/** Everything that comes in takes these steps, so nothing reaches the draft without a review. */
export interface Importer {
  isOpen: Ref<boolean>;
  step: Ref<ImportStep>;
  start(): void;
  readFiles(files: File[]): void;
  readText(name: string, text: string, onApplied?: () => void): void;
}

const key: InjectionKey<Importer> = Symbol('importer');

async function load(file: File): Promise<TokenFile> {
  assertFileSize(file.name, file.size);
  return { name: file.name, content: await file.arrayBuffer() };
}

function problemsOf(error: unknown): Problem[] {
  return error instanceof TokenError ? error.problems : [{ cause: `Reading failed: ${error}` }];
}

export function provideImport(): Importer {
  const { merge, replace, model: draftModel } = useDraft();
  const { select } = useSelection();
  const isOpen = ref(false);
  const step = shallowRef<ImportStep>({ name: 'choose', problems: [] });

  function apply(
    { model: incoming, removed }: Incoming,
    how: 'merge' | 'replace',
    isConnected: boolean,
  ): void {
    const before = draftModel.value;
    const { presets } = how === 'merge' ? draftModel.value : savedModel.value;
    const model = isConnected ? mergeModels(incoming, connect(incoming, presets).model) : incoming;
    if (how === 'merge') merge({ changes: model, removed });
    else replace({ changes: model, removed }, 'replaced');
    const entries = listEntries(model);
    const first = entries.find((id) => differsIn(before, draftModel.value, id)) ?? entries[0];
    if (first) select(first);
    isOpen.value = false;
    announce('Applied. Undo takes it back.');
  }

  async function read(
    files: Promise<TokenFile[]> | TokenFile[],
    onApplied?: () => void,
    options: ReadOptions & { mode?: string } = {},
  ): Promise<void> {
    const reading: ImportStep = { name: 'read' };
    const readAgain = (more: typeof options): Promise<void> =>
      read(files, onApplied, { ...options, ...more });
    step.value = reading;
    isOpen.value = true;

    let next: ImportStep;
    try {
      const result = await readIncoming(await files, options);
      next = {
        name: 'review',
        result,
        mode: options.mode,
        chooseMode: (mode) => readAgain({ mode }),
        apply(how, isConnected) {
          apply(result, how, isConnected);
          onApplied?.();
        },
      };
    } catch (error) {
      const problems = problemsOf(error);
      next = problems.every(({ needsUnit }) => needsUnit)
        ? { name: 'unit', problems, answer: (unit) => readAgain({ unit }) }
        : { name: 'choose', problems };
    }
    // Something else may have been dropped in the meantime.
    if (step.value === reading) step.value = next;
  }

  const importer: Importer = {
    isOpen,
    step,
    start() {
      step.value = { name: 'choose', problems: [] };
      isOpen.value = true;
    },
    readFiles: (files) => read(Promise.all(files.map(load))),
    readText: (name, content, onApplied) => read([{ name, content }], onApplied),
  };
  provide(key, importer);
  return importer;
}

export const useImport = (): Importer => inject(key)!;
