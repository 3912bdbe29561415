import type { IndexEntry } from 'storybook/internal/types';
import { inject } from 'vitest';
import { effects } from '../../src/tokens/effects/effects.ts';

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

/** The stories of Quasar's 98 effects, which share one demo and one test with our own. */
export const isCatalogStory = (story: IndexEntry) =>
  isEffectStory(story) && effects.find(({ name }) => name === story.name).source === 'quasar';

/** Rows for `test.for`, which puts the first value in the test's name. */
export const labelled = (list: IndexEntry[]) =>
  list.map(({ title, name, id }) => [`${title}/${name}`, id] as const);
