import { onMounted, onUnmounted, ref, type Ref } from 'vue';
import type { Importer } from './use-import.ts';

const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');

/** Imports what is dropped or pasted anywhere on the page. Tells whether files hover over it. */
export function useFileDrop({ readFiles, readText }: Importer): Ref<boolean> {
  const isDragging = ref(false);
  const listening = new AbortController();

  function onDragOver(event: DragEvent): void {
    if (!hasFiles(event)) return;
    event.preventDefault();
    isDragging.value = true;
  }

  function onDragLeave({ relatedTarget }: DragEvent): void {
    if (!relatedTarget) isDragging.value = false;
  }

  function onDrop(event: DragEvent): void {
    isDragging.value = false;
    if (!hasFiles(event)) return;
    event.preventDefault();
    readFiles([...event.dataTransfer!.files]);
  }

  function onPaste({ target, clipboardData }: ClipboardEvent): void {
    if (!clipboardData || (target as Element).closest?.('input, textarea')) return;
    const text = clipboardData.getData('text');
    if (clipboardData.files.length > 0) readFiles([...clipboardData.files]);
    else if (text.trim()) readText('Pasted text', text);
  }

  onMounted(() => {
    const { signal } = listening;
    addEventListener('dragover', onDragOver, { signal });
    addEventListener('dragleave', onDragLeave, { signal });
    addEventListener('drop', onDrop, { signal });
    addEventListener('paste', onPaste, { signal });
  });
  onUnmounted(() => listening.abort());
  return isDragging;
}
