import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { defaultModel } from '../../src/tokens/index.ts';
import * as version4 from './fixtures/version-4/contents.ts';
import { useDesk } from './support/desk.ts';
import { previewUrl, stillPreview, useStudio } from './support/studio.ts';

const browser = useStudio({ viewport: { width: 1440, height: 900 } });
const openDesk = useDesk(browser, { quasar: true, onDemand: true });

const { productive } = defaultModel.schemes;

/** How long the first item on the timeline runs. */
const runTime = (studio) => async () => Number((await studio.timeline())[0]?.split('+')[1]);
const row = ({ ui }, group: string, name: string) =>
  ui.getByRole('group', { name: group }).getByTitle(name, { exact: true });

test('the app plays in a chosen scheme, whose values are tuned and saved', async () => {
  const studio = await openDesk();
  const file = join(studio.root, 'src/studio.motion.tokens.json');
  onTestFinished(() => rmSync(file, { force: true }));
  await studio.pick('card');
  await studio.choose('Scheme', 'productive');
  await expect.poll(runTime(studio)).toBe(productive.duration.fast);
  expect(await studio.editor()).toContain(`${productive.duration.fast} ms in productive`);

  // What Sass has compiled follows the token, and no scheme.
  await studio.setDuration(400);
  await studio.button('Change the token').click();
  await expect.poll(() => studio.styleOf('.by-sass', 'transitionDuration')).toBe('0.8s');

  await studio.button('Tune fast in the scheme').first().click();
  await studio.field('Value in ms').fill('90');
  await expect.poll(runTime(studio)).toBe(90);
  expect(await studio.reach()).toBe('fast changes 3 elements on this page');
  expect(await studio.violationsIn('main')).toEqual([]);
  await studio.page.keyboard.press('Tab');
  await studio.page.keyboard.press('b');
  await expect.poll(runTime(studio)).toBe(productive.duration.fast);

  await studio.button('Save').click();
  expect(await studio.dialog.getByLabel('What will change').innerText()).toContain(
    `duration fast ${productive.duration.fast} → 90`,
  );
  await studio.dialog.getByLabel('Changed lines').waitFor();
  await studio.finish('Save');
  const saved = JSON.parse(readFileSync(file, 'utf8')).$extensions['quasar-app-extension-animate'];
  expect(saved.schemes).toEqual({ productive: { duration: { fast: 90 } } });

  await studio.choose('Scheme', 'The app’s own');
  await expect.poll(runTime(studio)).toBe(400);
  expect(await studio.app.locator('html').getAttribute('data-motion-scheme')).toBeNull();
});

test('a token that the page takes only from a Sass function is said to follow no scheme', async () => {
  const studio = await openDesk();
  await studio.pick('card');
  await studio.setDuration(400);
  await studio.choose('Scheme', 'productive');
  await studio.button('Tune this scheme').click();
  await studio.ui
    .getByRole('region', { name: 'Editor' })
    .getByTitle('fast', { exact: true })
    .click();
  await studio.ui.getByText('This page takes fast from a Sass function').waitFor();
});

test('a link shows the values that it would change, and opens the entry that it changed', async () => {
  const sender = await browser.open(previewUrl(), await browser.newProfile());
  await sender.pick('card');
  await sender.setDuration(910);
  const studio = await browser.open(await sender.shareLink(), await browser.newProfile());
  await studio.button('Review').click();
  await studio.dialog.getByText('duration fast → 910').waitFor();
  await studio.finish('Apply');

  await sender.choose('Scheme', 'productive');
  await sender.button('Tune this scheme').click();
  await sender.ui
    .getByRole('region', { name: 'Editor' })
    .getByTitle('fast', { exact: true })
    .click();
  await sender.field('Value in ms').fill('90');
  await studio.page.goto(await sender.shareLink());
  await studio.button('Review').click();
  await studio.dialog.getByText(`duration fast ${productive.duration.fast} → 90`).waitFor();
  await studio.finish('Merge into my draft');
  await studio.ui.getByRole('heading', { name: 'productive' }).waitFor();
});

test('an app’s own scheme is no override of a token, and its Sass wins inside one', async () => {
  const studio = await openDesk();
  await studio.app.locator('html').evaluate((html) => {
    const rule = (name, css) =>
      `[data-motion-scheme="${name}"], :root[data-motion-scheme="${name}"] { ${css} }`;
    const style = document.createElement('style');
    style.textContent =
      rule('productive', '--motion-duration-fast: 111ms') +
      rule('sleepy', '--motion-duration-fast: 999ms');
    html.dataset.motionScheme = 'productive';
    document.head.append(style);
  });
  await studio.pick('card');
  await studio.button('Tune fast in the scheme').first().click();
  await studio.ui.getByText('The app’s styles set this to 111ms').waitFor();
  await expect.poll(runTime(studio)).toBe(111);

  await studio.pick('fast');
  expect(await studio.editor()).not.toContain('wins over');
  await studio.choose('Scheme', 'sleepy');
  await expect.poll(runTime(studio)).toBe(999);
  await studio.choose('Scheme', 'default');
  await expect.poll(runTime(studio)).toBe(500);
  await studio.choose('Scheme', 'The app’s own');
  await expect.poll(runTime(studio)).toBe(111);
});

test('a new scheme plays on the samples, and travels by reload, link and file', async () => {
  const studio = await browser.open(previewUrl(), await browser.newProfile());
  await studio.button('Tokens').click();
  await studio.button('New scheme').click();
  await studio.field('Name').fill('default');
  await studio.dialog.getByText('is taken').waitFor();
  await studio.field('Name').fill('calm');
  await studio.finish('Create');
  await studio.choose('Add to Durations', 'fast');
  await studio.field('Value in ms').fill('1200');
  await expect.poll(runTime(studio)).toBe(1200);
  await studio.choose('Token to take the value of', 'faster');
  await expect.poll(runTime(studio)).toBe(300);
  await studio.choose('Add to Distances', 'small');
  await studio.field('Value in px').fill('3');
  await studio.choose('Add to Easings', 'standard');
  await studio.field('x1').fill('0.9');
  await row(studio, 'Distances', 'small').click();
  await studio.button('Take it out of the scheme').click();
  await studio.renameTo('quiet');
  await studio.page.reload();

  const fresh = async (url = previewUrl()) =>
    browser.open(url, await browser.newProfile(stillPreview));
  const byLink = await fresh(await studio.shareLink());
  await byLink.button('Review').click();
  await byLink.dialog.getByText('1 scheme').waitFor();
  await byLink.finish('Apply');
  const { name, content } = await byLink.exportFile();
  const byFile = await fresh();
  await byFile.pickFiles({ [name]: content });
  await byFile.finish('Apply');
  const curve = defaultModel.tokens.easing.standard.value.with(0, 0.9);
  expect((await byFile.exported()).schemes).toEqual({
    quiet: { duration: { fast: 'faster' }, easing: { standard: curve } },
  });
});

test('a scheme of another app’s token is not saved until that value is taken out', async () => {
  const studio = await openDesk(stillPreview);
  const schemes = { calm: { duration: { fast: 90, theirs: 20 } } };
  const $extensions = { 'quasar-app-extension-animate': { version: 4, schemes } };
  await studio.pickFiles({ 'calm.json': JSON.stringify({ $extensions }) });
  await studio.finish('Apply');
  await studio.button('Save').click();
  await studio.dialog.getByText('scheme calm: It sets the duration "theirs"').waitFor();
  await studio.finish('Cancel');
  await row(studio, 'Durations', 'theirs').click();
  await studio.button('Take it out of the scheme').click();
  await studio.button('Save').click();
  await studio.dialog.getByLabel('Changed lines').waitFor();
});

test('a version 4 link opens whole, and every value of its schemes has an editor', async () => {
  const link = readFileSync(new URL('fixtures/version-4/link.txt', import.meta.url), 'utf8');
  const url = previewUrl() + new URL(link).hash;
  const studio = await browser.open(url, await browser.newProfile(stillPreview));
  await studio.button('Review').click();
  await studio.finish('Apply');
  await studio.choose('Scheme', 'calm');
  await studio.button('Tune this scheme').click();
  for (const each of await studio.ui.locator('.scheme-row').all()) {
    await each.getByRole('button').first().click();
    await each.locator('input[type=number]').first().waitFor();
  }
  expect(await studio.exported()).toEqual(version4.contents);
});
