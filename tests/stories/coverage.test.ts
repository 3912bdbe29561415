import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readApi } from '../../scripts/read-api.ts';
import { families } from '../../src/quasar/index.ts';
import { effects } from '../../src/tokens/effects/effects.ts';
import { presets } from '../../src/tokens/generated/presets.ts';
import { entries, filmstrips, stories } from './story-index.ts';

const api = readApi();
const options = api.interfaces.AnimateGroupOptions.members;

const namesOf = (list: { name: string }[]) => list.map(({ name }) => name).toSorted();

/** The names of the stories under these titles that have a play test. */
const tested = (title: RegExp) =>
  namesOf(stories.filter((story) => title.test(story.title) && story.tags?.includes('play-fn')));

describe.for([
  ['effect', effects.map(({ name }) => name), /^Effects\/(Entrances|Exits|Attention)$/, 'Effects'],
  ['preset', Object.keys(presets), /^Effects\/Presets$/, 'Presets'],
  [
    'pattern',
    options.find(({ name }) => name === 'from').choices,
    /^Stagger\/Patterns$/,
    'Patterns',
  ],
] as const)('every %s', ([, names, title, filmstripTitle]) => {
  test('has a story with a play test', () => {
    expect(tested(title)).toEqual(names.toSorted());
  });

  test('has a filmstrip', () => {
    const strips = filmstrips.filter((strip) => strip.title === `Filmstrips/${filmstripTitle}`);
    expect(namesOf(strips)).toEqual(names.toSorted());
  });
});

test('every family of Quasar’s parts has a story with a play test', () => {
  expect(tested(/^Quasar\/Components$/)).toEqual(families.toSorted());
});

test('every option has a story with a play test', () => {
  expect(tested(/\/Options$/)).toEqual(options.map(({ name }) => name).toSorted());
});

test('every component, the plugin and the mixin have a story with a play test', () => {
  const names = api.exports.map(({ name }) => name).filter((name) => name.startsWith('Animate'));
  expect(names).toContain('AnimateItem');
  expect(tested(/./)).toEqual(expect.arrayContaining(names));
});

test('the sidebar runs from the introduction to the API, with the filmstrips last', () => {
  const sections = new Set(entries.map(({ title }) => title.split('/')[0]));
  sections.delete('App motion');
  expect([...sections]).toEqual([
    'Introduction',
    'Getting started',
    'Foundations',
    'Quasar',
    'Effects',
    'Stagger',
    'Triggers',
    'Recipes',
    'Preset Studio',
    'Accessibility',
    'API',
    'Filmstrips',
  ]);
  expect(stories[0].name).toBe('Introduction');
});

test('every story id of the released Storybook still leads to a page', () => {
  const released = readFileSync(new URL('released-ids.txt', import.meta.url), 'utf8');
  expect(entries.map(({ id }) => id)).toEqual(expect.arrayContaining(released.trim().split('\n')));
});
