import { readFileSync } from 'node:fs';
import { expect, inject, test } from 'vitest';
import { contents } from './fixtures/version-1/contents.ts';
import { previewUrl, stillPreview, useStudio } from './support/studio.ts';

const { open, newProfile } = useStudio(stillPreview);
const frozen = (name: string) =>
  readFileSync(new URL(`fixtures/version-1/${name}`, import.meta.url), 'utf8').trim();

test('a version 1 draft opens whole, and an edit drops nothing that has no control', async () => {
  const studio = await open(previewUrl(), await newProfile({ draft: frozen('draft.txt') }));
  expect(await studio.exported()).toEqual(contents);

  await studio.pick('teaser');
  await studio.setDuration(300);
  const { teaser } = contents.presets;
  expect(await studio.exported()).toEqual({
    ...contents,
    presets: {
      ...contents.presets,
      teaser: { ...teaser, options: { ...teaser.options, duration: 300 } },
    },
  });
});

test('a version 1 link opens whole', async () => {
  const studio = await open(`${inject('storybookUrl')}/${frozen('link.txt')}`);
  await studio.button('Review').click();
  await studio.finish('Apply');
  expect(await studio.exported()).toEqual(contents);
});

test('a version 1 file opens whole', async () => {
  const studio = await open();
  await studio.pickFiles({ 'file.json': frozen('file.json') });
  await studio.finish('Apply');
  expect(await studio.exported()).toEqual(contents);
});
