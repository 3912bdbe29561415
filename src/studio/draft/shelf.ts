import { computed, shallowRef, type ComputedRef } from 'vue';

const MARK = ':kept:';

/** Why something was set aside, as it is stored and as it is shown. */
export const reasons = {
  replaced: 'Your draft before an import',
  reset: 'Your draft before a reset',
  file: 'Your draft before you took the file',
  tab: 'A draft from another tab',
  unreadable: 'A draft that could not be read',
  link: 'A link that was not applied',
};

export interface KeptDraft {
  key: string;
  title: string;
  keptAt: Date;
  /** A draft or a link, exactly as it was found. */
  text: string;
}

export interface Shelf {
  /** The newest first. */
  items: ComputedRef<KeptDraft[]>;
  /** Holds the text in memory, until `store` succeeds. */
  keep(text: string, reason: keyof typeof reasons): void;
  discard(item: KeptDraft): void;
  /** These two throw when storage is blocked or full. */
  load(): void;
  store(): void;
}

function toItem(key: string, text: string): KeptDraft {
  const [time, reason = ''] = key.split(MARK).at(-1)!.split(':');
  const title = Object.hasOwn(reasons, reason)
    ? reasons[reason as keyof typeof reasons]
    : 'A draft';
  return { key, title, keptAt: new Date(Number(time)), text };
}

/** Where drafts go instead of being overwritten. Each has its own key, so tabs can't clash. */
export function createShelf(prefix: string): Shelf {
  const stored = shallowRef<KeptDraft[]>([]);
  const unstored = shallowRef<KeptDraft[]>([]);
  const items = computed(() =>
    [...stored.value, ...unstored.value].sort((a, b) => b.keptAt.getTime() - a.keptAt.getTime()),
  );

  function load(): void {
    stored.value = Object.keys(localStorage)
      .filter((key) => key.startsWith(prefix + MARK))
      .map((key) => toItem(key, localStorage.getItem(key) ?? ''));
  }

  return {
    items,
    load,
    keep(text, reason) {
      if (items.value.some((item) => item.text === text)) return;
      const key = `${prefix}${MARK}${Date.now()}:${reason}:${Math.random().toString(36).slice(2)}`;
      unstored.value = [...unstored.value, toItem(key, text)];
    },
    discard(item) {
      if (unstored.value.includes(item)) {
        unstored.value = unstored.value.filter((each) => each !== item);
      } else {
        localStorage.removeItem(item.key);
        load();
      }
    },
    store() {
      for (const item of unstored.value) {
        localStorage.setItem(item.key, item.text);
        unstored.value = unstored.value.slice(1);
        load();
      }
    },
  };
}
