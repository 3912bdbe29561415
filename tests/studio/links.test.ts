import { expect, test } from 'vitest';
import { writeLink } from '../../src/studio/draft/link-format.ts';
import { emptyModel } from '../../src/tokens/index.ts';
import { managerUrl, stillPreview, useStudio, type Studio } from './support/studio.ts';

const { open, newProfile } = useStudio(stillPreview);
const fragment = await writeLink({
  changes: {
    ...emptyModel(),
    presets: { card: { options: { effect: 'scaleIn', duration: 910 } } },
  },
  removed: [],
});

/** The manager rewrites its address at each change in the toolbar. */
async function chooseTheme({ page }: Studio, name: string) {
  await page.getByRole('button', { name: /Colour scheme/ }).click();
  await page.getByRole('option', { name }).click();
  await expect.poll(() => page.url()).toContain(`theme:${name.toLowerCase()}`);
}

test('a link waits in the manager through a toolbar change and a reload, until applied', async () => {
  const sender = await open(managerUrl());
  await sender.setDuration(910);
  const studio = await open(await sender.shareLink(), await newProfile());
  await studio.button('Review').waitFor();
  expect(await studio.stored()).toBeNull();
  await studio.setDuration(730);

  await chooseTheme(studio, 'Dark');
  await studio.page.reload();
  await studio.button('Review').click();
  await studio.dialog.getByText('replaces yours').waitFor();
  expect(await studio.duration()).toBe('730');

  await studio.finish('Merge into my draft');
  await chooseTheme(studio, 'Light');
  expect(studio.page.url()).not.toContain('draft=');
  expect(await studio.duration()).toBe('910');
  await studio.button('Kept drafts').click();
  expect((await studio.download(studio.button('Download'))).content).toContain('"duration": 730');
});

test('links entered in an open tab are kept, whether sound, cut short or newer', async () => {
  const studio = await open(managerUrl());
  await studio.setDuration(730);

  await studio.page.goto(managerUrl(fragment.slice(0, -9)));
  await expect.poll(studio.alert).toContain('damaged or cut short');
  await studio.page.goto(managerUrl(fragment.replace('=1.', '=9.')));
  await expect.poll(studio.alert).toContain('format version 9');
  await studio.page.goto(managerUrl(fragment));
  await studio.button('Keep for later').click();

  await studio.page.reload();
  expect(await studio.duration()).toBe('730');
  await studio.button('Kept drafts').click();
  await expect.poll(() => studio.button('Open').count()).toBe(3);
  await studio.button('Open').first().click();
  await studio.button('Replace my draft').click();
  await expect.poll(studio.duration).toBe('910');
});
