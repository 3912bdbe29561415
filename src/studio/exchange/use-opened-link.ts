import { onMounted, shallowRef, type Ref } from 'vue';
import { TokenError } from '../../tokens/model/problems.ts';
import { isLinkText, readLink } from '../draft/link-format.ts';
import type { SharedDraft } from '../draft/shared-draft.ts';
import { useDraft } from '../draft/use-draft.ts';
import { addressWindow, removeFragment } from './address.ts';

export interface OpenedLink {
  /** The link in the address, with either its draft or the reason why it can't be read. */
  link: Ref<{ fragment: string; draft?: SharedDraft; problem?: string } | undefined>;
  /** Takes the link out of the address. Until then, a reload offers it again. */
  clear(): void;
  /** Moves the link from the address to the kept drafts. */
  setAside(): void;
}

export function useOpenedLink(): OpenedLink {
  const { keepLink, storageState } = useDraft();
  const link: OpenedLink['link'] = shallowRef();

  async function read(): Promise<void> {
    const fragment = addressWindow.location.hash;
    if (!isLinkText(fragment)) return;
    try {
      link.value = { fragment, draft: await readLink('This link', fragment) };
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
      link.value = { fragment, problem: error.message };
      keepLink(fragment);
    }
  }

  function clear(): void {
    link.value = undefined;
    // Where nothing can be saved, the address holds the only copy that outlives a reload.
    if (storageState.value === 'working') removeFragment();
  }

  onMounted(() => {
    addressWindow.addEventListener('hashchange', read);
    void read();
  });
  // A Storybook's window outlives this page.
  addEventListener('pagehide', () => addressWindow.removeEventListener('hashchange', read));

  return {
    link,
    clear,
    setAside() {
      if (link.value) keepLink(link.value.fragment);
      clear();
    },
  };
}
