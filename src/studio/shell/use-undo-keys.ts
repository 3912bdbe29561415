import { onMounted, onUnmounted } from 'vue';
import { useDraft } from '../draft/use-draft.ts';

/** Ctrl or Cmd with Z, Shift+Z and Y. Text areas and dialogs keep those keys for themselves. */
export function useUndoKeys(): void {
  const { undo, redo } = useDraft();

  function onKeydown(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
    if ((event.target as Element).closest?.('textarea, [type=search], .q-dialog')) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) redo();
    else undo();
  }

  onMounted(() => addEventListener('keydown', onKeydown));
  onUnmounted(() => removeEventListener('keydown', onKeydown));
}
