import { useKeydown } from '../app/use-shortcuts.ts';
import { useDraft } from '../draft/use-draft.ts';

/** What keeps those keys for itself. In the app, that is every field. */
const KEEPERS = {
  studio: 'textarea, [type=search], .q-dialog',
  app: 'input:not([type=checkbox], [type=radio], [type=button]), textarea, [contenteditable]',
};

/** Ctrl or Cmd with Z, Shift+Z and Y. */
export function useUndoKeys(): void {
  const { undo, redo } = useDraft();

  useKeydown((event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
    const target = event.composedPath()[0] as Element;
    if (target.closest?.(KEEPERS[target.ownerDocument === document ? 'studio' : 'app'])) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) redo();
    else undo();
  });
}
