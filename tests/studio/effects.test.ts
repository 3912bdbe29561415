import { expect, test } from 'vitest';
import { AT_REST, lookOf } from './support/shaping.ts';
import { previewUrl, stillPreview, useStudio, type Studio } from './support/studio.ts';

const { open, newProfile } = useStudio();

const sample = ({ ui }: Studio) =>
  ui.getByTestId('draft').locator(':not(.unseen) > * > [data-member]').first();

async function createEffect(studio: Studio, name: string) {
  await studio.button('Effects').click();
  await studio.button('New effect').click();
  await studio.field('Name').fill(name);
  await studio.finish('Create');
}

test('a new effect plays on the samples both ways, before any preset names it', async () => {
  const studio = await open();
  await createEffect(studio, 'lift');
  await studio.field('Scale').fill('0.5');
  await studio.field('Opacity when away in %').fill('40');
  await studio.scrubTo(0);
  expect(await lookOf(sample(studio))).toEqual({ ...AT_REST, y: 24, scale: 0.5, opacity: 0.4 });

  await studio.ui.getByRole('group', { name: 'Way to shape' }).getByText('Out').click();
  await studio.field('Scale').fill('2');
  await studio.scrubTo(5);
  expect((await lookOf(sample(studio))).scale).toBeGreaterThan(1);
  await studio.button('Mirror In').click();
  await expect.poll(async () => (await lookOf(sample(studio))).scale).toBeLessThan(1);
});

test('an effect is chosen in presets, renamed with them, duplicated, deleted and brought back', async () => {
  const studio = await open(previewUrl(), await newProfile(stillPreview));
  await createEffect(studio, 'lift');
  await studio.button('Presets').click();
  await studio.pick('menu');
  await studio.choose('Effect', 'liftIn');
  await studio.choose('Exit', 'liftOut');
  await studio.button('Shape this effect').click();
  await studio.button('Travel by the offset').click();

  await studio.button('Name this effect').click();
  await studio.field('Name').fill('zoom');
  await studio.dialog.getByText('zoomIn is built in').waitFor();
  await studio.field('Name').fill('hop');
  await studio.finish('Rename');
  await studio.fromMenu('Delete');
  await studio.ui.getByText('Choose another effect in menu first').waitFor();
  await studio.duplicateAs('skip');
  await studio.fromMenu('Delete');
  const { effects, presets } = await studio.exported();
  expect(effects).toEqual({ hop: { y: 24 } });
  expect(presets.menu.options).toMatchObject({ effect: 'hopIn', exit: 'hopOut' });
  expect(presets.menu.options).not.toHaveProperty('distance');

  await studio.button('Undo').click();
  expect(Object.keys((await studio.exported()).effects)).toEqual(['hop', 'skip']);
});

test('a copy of a built-in effect gets a curve for its fade, and travels by reload, link and file', async () => {
  const fresh = async (url = previewUrl()) => open(url, await newProfile(stillPreview));
  const sender = await fresh();
  await sender.button('Effects').click();
  await sender.pick('glideUp');
  await sender.ui.getByText('Duplicate it to shape your own').waitFor();
  await sender.duplicateAs('rise');
  await sender.button('Tune the fade’s curve').click();
  await sender.choose('Fade easing', 'linear');
  await sender.field('x1').fill('0.9');
  await sender.choose('Offset x token', '-small');
  await sender.choose('Collapse', 'width');
  await sender.ui.getByRole('switch', { name: 'Scale each axis' }).click();
  await sender.field('Scale y').fill('0.2');
  await sender.field('Description').fill('For <b>toasts</b>.');
  expect(await sender.violationsIn('main')).toEqual([]);
  const effects = {
    rise: {
      $description: 'For <b>toasts</b>.',
      x: '-small',
      y: 'medium',
      scale: [1, 0.2],
      collapse: 'width',
      fadeEasing: 'cubic-bezier(0.9, 0.33, 0.67, 0.67)',
      out: { y: '-medium' },
    },
  };
  await sender.page.reload();

  const byLink = await fresh(await sender.shareLink());
  await byLink.button('Review').click();
  await byLink.dialog.getByText('1 effect').waitFor();
  await byLink.finish('Apply');
  const { name, content } = await byLink.exportFile();
  const byFile = await fresh();
  await byFile.pickFiles({ [name]: content });
  await byFile.finish('Apply');
  expect(await byFile.field('Scale y').inputValue()).toBe('0.2');
  expect((await byFile.exported()).effects).toEqual(effects);
});
