import { expect, test } from 'vitest';
import { defaultModel } from '../../src/tokens/index.ts';
import { useDesk } from './support/desk.ts';
import { useStudio } from './support/studio.ts';

const openDesk = useDesk(useStudio({ viewport: { width: 1440, height: 900 } }), { quasar: true });

const shownWay = (studio) =>
  studio.ui
    .getByRole('group', { name: 'Way', exact: true })
    .locator('[aria-pressed=true]')
    .innerText();
const opacityOf = (studio, selector: string) => studio.styleOf(selector, 'opacity').then(Number);

test('a picked dialog plays the way that is being edited, with its backdrop, and stays open', async () => {
  const studio = await openDesk();
  await studio.pickDialog();
  const classes = () => studio.app.locator('.q-dialog__inner').getAttribute('class');

  await studio.field('Exit duration in ms').fill('900');
  await studio.choose('Exit easing token', 'even');
  expect(await shownWay(studio)).toBe('Out');
  await expect.poll(studio.timeline).toEqual(['0 + 900']);
  await studio.scrubTo(9);
  expect(await opacityOf(studio, '.q-dialog__inner')).toBeCloseTo(0.9);
  expect(await opacityOf(studio, '.q-dialog__backdrop')).toBeCloseTo(0.9);

  await studio.setDuration(1800);
  await studio.choose('Easing token', 'even');
  expect(await shownWay(studio)).toBe('In');
  await expect.poll(studio.timeline).toEqual(['0 + 1800']);
  expect(await opacityOf(studio, '.q-dialog__inner')).toBeCloseTo(0.05);

  await studio.button('Out').click();
  await studio.button('Play').click();
  await expect.poll(classes).not.toContain('q-transition');
  expect(await opacityOf(studio, '.q-dialog__inner')).toBe(1);
  expect(await opacityOf(studio, '.q-dialog__backdrop')).toBe(1);
});

test('a dialog that the app times says so, and still leads to its preset', async () => {
  const studio = await openDesk();
  await studio.page.evaluate(() => localStorage.setItem('dialog-time', '700'));
  await studio.page.reload();
  await studio.pickDialog();
  expect(await studio.motions()).toEqual(['Dialog Own value 700 ms']);
  expect(await studio.editor()).toContain('The app gives it this time');
  expect((await studio.played()).filter((row) => row.startsWith('Dialog'))).toEqual([
    'Dialog Own value 700 ms',
  ]);

  await studio.button('Open the preset dialog').click();
  await expect.poll(studio.editor).toContain('duration: 700 in the app’s code wins over this');
  await expect.poll(studio.timeline).toEqual(['0 + 700']);
  await studio.button('Shape this effect').waitFor();
});

test('cards and rows play out and come back, and what has no exit offers none', async () => {
  const studio = await openDesk();
  await studio.button('Pick').click();
  await studio.clickOn('Featured projects');
  expect(await studio.button('Out').isDisabled()).toBe(true);

  async function expectToLeave(selector: string) {
    await studio.field('Exit duration in ms').fill('800');
    await studio.choose('Exit easing token', 'even');
    await expect.poll(studio.timeline).toContain('0 + 800');
    await studio.scrubTo(8);
    expect(await opacityOf(studio, selector)).toBeCloseTo(0.9);
    await studio.button('Play').click();
    await expect.poll(() => opacityOf(studio, selector)).toBe(1);
    expect(await studio.styleOf(selector, 'visibility')).toBe('visible');
  }

  await studio.clickOn('Harbour');
  await expectToLeave('.card >> nth=0');
  await studio.goTo('/shop/#/reports');
  await studio.clickOn('March');
  await expectToLeave('li >> nth=0');
});

test('a drawer that has never closed plays out by its closing token', async () => {
  const studio = await openDesk();
  const left = () => studio.app.locator('.q-drawer').evaluate((el) => el.getBoundingClientRect().x);
  await studio.button('Pick').click();
  await studio.app.locator('.q-drawer').click({ position: { x: 100, y: 400 } });
  await studio.field('Value in ms').fill('1000');
  await expect.poll(studio.timeline).toEqual(['0 + 1000']);

  await studio.button('Out').click();
  const { value } = defaultModel.tokens.duration['traverse-large-area-close'];
  await expect.poll(studio.timeline).toEqual([`0 + ${value}`]);
  await studio.scrubTo(1);
  const early = await left();
  await studio.scrubTo(15);
  expect(await left()).toBeLessThan(early - 100);
});
