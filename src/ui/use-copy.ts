import { onUnmounted, ref, type Ref } from 'vue';

type Outcome = '' | 'Copied' | 'Could not copy';

/** How long the outcome stays, in ms. */
const SHOWN_FOR = 1600;

async function writeToClipboard(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // A page served over plain HTTP on the local network has only the old way.
  const fill = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.clipboardData?.setData('text/plain', text);
  };
  document.addEventListener('copy', fill);
  const isCopied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  if (!isCopied) throw new Error('The browser refused to copy.');
}

/** Copies text, and holds the outcome for a moment so that it can be shown and announced. */
export function useCopy(): { outcome: Ref<Outcome>; copy: (text: string) => Promise<void> } {
  const outcome = ref<Outcome>('');
  let timer: ReturnType<typeof setTimeout> | undefined;
  onUnmounted(() => clearTimeout(timer));

  async function copy(text: string): Promise<void> {
    try {
      await writeToClipboard(text);
      outcome.value = 'Copied';
    } catch {
      outcome.value = 'Could not copy';
    }
    clearTimeout(timer);
    timer = setTimeout(() => (outcome.value = ''), SHOWN_FOR);
  }

  return { outcome, copy };
}
