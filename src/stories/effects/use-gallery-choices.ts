import { reactive, watch } from 'vue';
import { findEffect } from './all-effects.ts';

const KEY = 'animate-gallery';

export interface GalleryChoices {
  query: string;
  kind: string;
  /** The names in the tray. */
  compared: string[];
}

function recall(): Partial<GalleryChoices> {
  try {
    return JSON.parse(sessionStorage[KEY] ?? '{}');
  } catch {
    // A sandboxed frame has no storage.
    return {};
  }
}

function keep(choices: GalleryChoices): void {
  try {
    sessionStorage[KEY] = JSON.stringify(choices);
  } catch {
    // The gallery then starts afresh each time.
  }
}

/** The search and the tray, kept for as long as the tab is open, so that Back finds them. */
export function useGalleryChoices(): GalleryChoices {
  const { query = '', kind = 'all', compared = [] } = recall();
  // A project's effect may have been deleted since.
  const choices = reactive({ query, kind, compared: compared.filter(findEffect) });
  watch(choices, keep);
  return choices;
}
