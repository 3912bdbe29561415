import { glob, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { filmstrips } from '../stories/story-index.ts';
import { useStorybook, withoutAxe } from '../stories/story-viewer.ts';
import { findDifference, save } from './compare.ts';
import { faultsOfHeading, noteShotAnimations } from './headings.ts';
import { baselinesDirectory, failuresDirectory, fileOf } from './paths.ts';
import { photograph, stripViewport } from './photograph.ts';

const show = useStorybook().createViewer(stripViewport, withoutAxe, noteShotAnimations);
const updates = inject('updatesBaselines');
const files = filmstrips.map(fileOf);

test.for(filmstrips.map((story) => [fileOf(story), story.id]))(
  '%s matches its heading and its baseline, and logs nothing',
  async ([file, id]) => {
    const { page, problems } = await show(id);
    expect(problems).toEqual([]);
    expect(await faultsOfHeading(page)).toEqual([]);

    const screenshot = await photograph(page);
    const difference = await findDifference(file, screenshot, failuresDirectory);
    if (difference && updates) return save(join(baselinesDirectory, file), screenshot);
    expect(difference, 'If that is intended, run `npm run test:visual:update`').toBeUndefined();
  },
);

test.for([
  ['app--dialog-leave', 'scaleOut', 'traverse-large-area-close', 'standard'],
  ['app--page-leave', 'glideOutUp', 'traverse-large-area-close', 'accelerate'],
  ['lists--remove', 'glideOutStart', '400ms', 'decelerate'],
  ['quasar--expansion-open', 'Quasar’s own', 'traverse-medium-area-open', 'standard'],
])('the heading of %s names the effect and the tokens of its own way', async ([id, ...names]) => {
  const { page } = await show(`filmstrips-${id}`);
  const facts = await page.locator('.fact-list dd').allInnerTexts();
  expect(facts.slice(0, 3).map((fact) => fact.split(' · ')[0])).toEqual(names);
});

test('no baseline outlives its filmstrip', async () => {
  const baselines = await Array.fromAsync(glob('*/*.png', { cwd: baselinesDirectory }));
  const stale = baselines.filter((file) => !files.includes(file));
  if (updates) await Promise.all(stale.map((file) => rm(join(baselinesDirectory, file))));
  else expect(stale).toEqual([]);
});

test('the baselines tell all motions apart, but for two names of one effect', async () => {
  const pictures = await Promise.all(
    files.map((file) => readFile(join(baselinesDirectory, file), 'base64')),
  );
  const repeats = files.filter((_, index) => pictures.indexOf(pictures[index]) !== index);
  expect(repeats).toEqual([join('effects', 'shakeX.png')]);
});
