import { expect, test } from 'vitest';
import { DRAFT_KEY, previewUrl, stillPreview, useStudio, type Studio } from './support/studio.ts';

const { open, newProfile } = useStudio(stillPreview);

async function restoreKept(studio: Studio) {
  await studio.button('Kept drafts').click();
  await studio.button('Open').first().click();
  await studio.button('Replace my draft').or(studio.button('Apply')).click();
  await expect.poll(() => studio.dialog.count()).toBe(0);
}

/** Uses up the real quota, to within a few characters. */
function fillStorage() {
  for (let size = 2 ** 22; size >= 1; size /= 2) {
    try {
      localStorage.setItem(`filler ${size}`, 'x'.repeat(size));
    } catch {
      // Too much: try half.
    }
  }
}

test('a draft survives a reload, and so does the one that a reset took away', async () => {
  const studio = await open();
  await studio.setDuration(730);
  await studio.page.reload();
  expect(await studio.duration()).toBe('730');

  await studio.button('Reset everything').click();
  await studio.page.reload();
  expect(await studio.duration()).toBe('500');
  await restoreKept(studio);
  expect(await studio.duration()).toBe('730');
});

test('two tabs follow each other, and neither undoes the other’s work by editing', async () => {
  const profile = await newProfile();
  const first = await open(previewUrl(), profile);
  const second = await open(previewUrl(), profile);

  await first.setDuration(730);
  await expect.poll(second.duration).toBe('730');
  await second.field('Delay in ms').fill('90');
  await expect.poll(() => first.field('Delay in ms').inputValue()).toBe('90');
  expect(await first.duration()).toBe('730');
});

test('a draft that this tab never heard of is kept before it is overwritten', async () => {
  const studio = await open();
  await studio.setDuration(730);
  // A page gets no event for its own write, just as a frozen tab gets none for another's.
  const unheardOf = (await studio.stored()).replace('730', '910');
  await studio.page.evaluate(
    ([key, text]) => localStorage.setItem(key, text),
    [DRAFT_KEY, unheardOf],
  );

  await studio.setDuration(740);
  await restoreKept(studio);
  expect(await studio.duration()).toBe('910');
});

test.for([
  ['damaged', '{"format":"quasar-app-extension-animate/draft","version":1,"chan', 'Broken JSON'],
  ['newer', '{"format":"quasar-app-extension-animate/draft","version":9}', 'format version 9'],
])('a %s draft gets a message, and is kept through later edits', async ([, draft, message]) => {
  const studio = await open(previewUrl(), await newProfile({ draft }));
  expect(await studio.alert()).toContain(message);
  expect(await studio.stored()).toBe(draft);
  expect((await studio.download(studio.button('Download it'))).content).toBe(draft);

  await studio.setDuration(730);
  await studio.page.reload();
  expect(await studio.duration()).toBe('730');
  await studio.button('Kept drafts').click();
  expect((await studio.download(studio.button('Download'))).content).toBe(draft);

  await studio.button('Delete').click();
  await studio.button('Delete for good').click();
  await studio.dialog.getByText('There is none yet').waitFor();
});

test('with storage blocked the Studio says so, works, and warns before the tab closes', async () => {
  const profile = await newProfile();
  // What Chromium does when a site may not store data.
  await profile.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied for this document.', 'SecurityError');
      },
    }),
  );
  const studio = await open(previewUrl(), profile);
  expect(await studio.alert()).toContain('blocks storage');

  await studio.button('Loop').click();
  await studio.setDuration(730);
  await studio.button('Reset everything').click();
  await restoreKept(studio);
  expect(await studio.status()).toBe('1 change, not saved');
  expect((await studio.exported()).presets.card.options.duration).toBe(730);

  const warning = studio.page.waitForEvent('dialog');
  await studio.page.close({ runBeforeUnload: true });
  expect((await warning).type()).toBe('beforeunload');
  await (await warning).dismiss();
});

test('full storage keeps the last saved draft, and saving resumes when there is room', async () => {
  const studio = await open();
  await studio.setDuration(730);
  const saved = await studio.stored();
  await studio.page.evaluate(fillStorage);

  // The empty draft would fit, but the copy of the old one would not.
  await studio.button('Reset everything').click();
  await expect.poll(studio.alert).toContain('storage is full');
  expect(await studio.stored()).toBe(saved);

  await studio.page.evaluate(() => localStorage.removeItem(`filler ${2 ** 22}`));
  await studio.setDuration(740);
  await expect.poll(studio.status).toBe('1 change, saved in this browser');
  await studio.page.reload();
  expect(await studio.duration()).toBe('740');
  await restoreKept(studio);
  expect(await studio.duration()).toBe('730');
});
