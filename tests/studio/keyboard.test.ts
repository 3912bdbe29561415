import { expect, test } from 'vitest';
import { useDesk } from './support/desk.ts';
import { tabTo } from './support/shaping.ts';
import { useStudio } from './support/studio.ts';

const openDesk = useDesk(useStudio({ viewport: { width: 1440, height: 900 } }), { quasar: true });

const focused = ({ page }) => page.evaluate(() => document.activeElement.textContent.slice(0, 40));

test('the editor is one Tab from Pick, and a rename or a delete leaves the focus in it', async () => {
  const studio = await openDesk();
  const { keyboard } = studio.page;
  await studio.pickByKeyboard('Harbour');
  expect(await tabTo(studio.button('Go to the editor'))).toBe(1);
  await keyboard.press('Enter');
  await expect.poll(() => focused(studio)).toBe('card');

  async function chooseInMenu(name: string) {
    await tabTo(studio.button('Rename or delete'));
    await keyboard.press('Enter');
    await studio.ui.getByRole('menuitem', { name }).press('Enter');
  }

  await studio.duplicateAs('tile');
  await chooseInMenu('Rename');
  await studio.field('Name').fill('panel');
  await keyboard.press('Enter', { delay: 300 });
  await studio.dialog.waitFor({ state: 'detached' });
  expect([await focused(studio), await studio.ui.getByRole('menu').count()]).toEqual(['panel', 0]);

  await studio.button('Tokens').click();
  await studio.ui.getByRole('navigation').getByTitle('fast', { exact: true }).click();
  await studio.duplicateAs('brisk');
  await chooseInMenu('Delete');
  await studio.ui.getByRole('menu').waitFor({ state: 'detached' });
  await expect.poll(() => focused(studio)).toBe('panel');
});

test('undo works while the app has the focus, but not in one of its fields', async () => {
  const studio = await openDesk();
  await studio.pick('card');
  await studio.setDuration(730);
  await studio.app
    .locator('body')
    .evaluate((body) => body.prepend(document.createElement('textarea')));
  await studio.app.locator('textarea').press('Control+z');
  expect(await studio.duration()).toBe('730');
  await studio.app.getByText('Follow').press('Control+z');
  await expect.poll(studio.duration).toBe('500');
});
