import type { IndexEntry } from 'storybook/internal/types';
import { inject } from 'vitest';

export const storybookUrl = inject('storybookUrl');

const index = await (await fetch(`${storybookUrl}/index.json`)).json();
export const entries: IndexEntry[] = Object.values(index.entries);

export const docsPages = entries.filter(({ type }) => type === 'docs');
export const filmstrips = entries.filter(({ tags }) => tags?.includes('filmstrip'));
/** Every story but the filmstrips, which tests/visual opens. */
export const stories = entries.filter(
  (entry) => entry.type === 'story' && !filmstrips.includes(entry),
);

export const isEffectStory = ({ title }: IndexEntry) =>
  /^Effects\/(Entrances|Exits|Attention)$/.test(title);

/** Rows for `test.for`, which puts the first value in the test's name. */
export const labelled = (list: IndexEntry[]) =>
  list.map(({ title, name, id }) => [`${title}/${name}`, id] as const);
