import { copyToClipboard, useTimeout } from 'quasar';
import { ref, type Ref } from 'vue';

type Outcome = '' | 'Copied' | 'Could not copy';

/** Copies text, and holds the outcome for a moment so that it can be shown and announced. */
export function useCopy(): { outcome: Ref<Outcome>; copy: (text: string) => Promise<void> } {
  const outcome = ref<Outcome>('');
  const { registerTimeout } = useTimeout();

  async function copy(text: string): Promise<void> {
    try {
      await copyToClipboard(text);
      outcome.value = 'Copied';
    } catch {
      outcome.value = 'Could not copy';
    }
    registerTimeout(() => (outcome.value = ''), 1600);
  }

  return { outcome, copy };
}
