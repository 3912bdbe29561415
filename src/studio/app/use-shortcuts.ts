import { onMounted, onUnmounted, watch } from 'vue';
import { listenOn, page } from './connection.ts';

const TAKES_KEYS = 'input:not([type=number]), textarea, select, [contenteditable], [role=combobox]';

/** Single keys that work in the Studio and in the framed app alike, except while typing. */
export function useShortcuts(actions: Record<string, (event: KeyboardEvent) => void>): void {
  function onKeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
    const isTyping = (event.composedPath()[0] as Element).closest?.(TAKES_KEYS);
    if (isTyping && event.key !== 'Escape') return;
    actions[event.key?.toLowerCase()]?.(event);
  }

  useKeydown(onKeydown);
}

/** Hears keys wherever the focus is: in the Studio, or in the framed app. */
export function useKeydown(onKeydown: (event: KeyboardEvent) => void): void {
  onMounted(() => addEventListener('keydown', onKeydown));
  onUnmounted(() => removeEventListener('keydown', onKeydown));
  watch(page, (next, _, onCleanup) => next && onCleanup(listenOn(next, ['keydown'], onKeydown)), {
    flush: 'sync',
  });
}
