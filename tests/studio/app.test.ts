import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { serveShop, type Shop } from './support/shop.ts';
import { useStudio, type Studio } from './support/studio.ts';

const { open, newProfile } = useStudio({ viewport: { width: 1280, height: 800 } });

let shop: Shop;
beforeAll(async () => {
  // The plugin leaves the Studio out of Vitest's own server.
  vi.stubEnv('VITEST', '');
  shop = await serveShop();
});
afterAll(() => shop?.close());

const studioFile = () => join(shop.root, 'src/studio.motion.tokens.json');
const saved = () => readFileSync(studioFile(), 'utf8');
beforeEach(() => rmSync(studioFile(), { force: true }));

async function openShop(options = {}) {
  const studio = await open(`${shop.origin}/__animate/`, await newProfile(options));
  await expect.poll(() => reach(studio)).toContain('3 elements');
  return studio;
}

const reach = (studio: Studio) => studio.ui.getByTestId('reach').innerText();
const notes = (studio: Studio) => studio.ui.getByRole('note').allInnerTexts().then(String);
const styles = (studio: Studio, selector: string, property: string) =>
  studio.app
    .locator(selector)
    .evaluateAll((all, property) => all.map((el) => getComputedStyle(el)[property]), property);
const states = (studio: Studio, selector: string) =>
  studio.app.locator(selector).evaluateAll((all) => all.map((el) => el.dataset.animateState));

test('a pick opens the preset, and the draft plays on the real elements', async () => {
  const studio = await openShop();
  await studio.app.getByLabel('Note').fill('kept');
  await studio.pick('teaser');
  expect(await studio.duration()).toBe('640');

  await studio.button('Pick').click();
  await studio.app.locator('.card').first().click();
  await expect.poll(studio.timeline).toEqual(['0 + 500', '40 + 500', '80 + 500']);
  await studio.page.keyboard.press('Escape');
  await studio.app.locator('.card').first().click();
  expect(await studio.app.locator('output').innerText()).toBe('1');

  await studio.setDuration(2000);
  await expect.poll(studio.timeline).toContain('80 + 2000');
  await studio.scrubTo(6);
  const draft = await styles(studio, '.card', 'opacity');
  expect(draft.map(Number)).toEqual([expect.closeTo(0.45, 0), expect.closeTo(0.25, 0), 0]);

  await studio.page.keyboard.press('b');
  await expect.poll(studio.timeline).toContain('80 + 500');
  expect(+(await styles(studio, '.card', 'opacity'))[0]).toBeGreaterThan(+draft[0]);
  await studio.page.keyboard.press('b');
  await expect.poll(() => styles(studio, '.card', 'opacity')).toEqual(draft);

  await studio.field('x1').fill('0.9');
  await expect
    .poll(() => styles(studio, '.card', 'animationTimingFunction').then(String))
    .toContain('cubic-bezier(0.9, 0.7, 0.1, 1)');
  await studio.choose('Effect', 'swoop');
  await expect.poll(() => styles(studio, '.card', 'rotate').then(String)).toContain('deg');

  await studio.button('Play').click();
  await expect.poll(() => states(studio, '.card')).toEqual(['done', 'done', 'done']);
  expect(await studio.app.getByLabel('Note').inputValue()).toBe('kept');
  expect(existsSync(studioFile())).toBe(false);
});

test('it says what a preset or token reaches, and what wins over it', async () => {
  const studio = await openShop();
  await expect.poll(() => studio.ui.getByTestId('outline').count()).toBe(3);
  await studio.choose('Effect', 'fadeIn');
  await studio.ui.getByText('This page has no CSS for fadeIn').waitFor();
  await studio.button('Undo').click();
  await studio.choose('Duration token', 'brisk');
  expect(await studio.duration()).toBe('210');

  await studio.pick('teaser');
  await expect
    .poll(() => notes(studio))
    .toContain('duration: 120 in the app’s code wins over this, on 1 of 2');
  await studio.pick('hero');
  await expect.poll(() => notes(studio)).toContain('AnimatePlugin');
  expect(await reach(studio)).toContain('nothing');

  await studio.button('Tokens').click();
  await studio.pick('calm');
  expect(await notes(studio)).toBe('');
  expect(await reach(studio)).toContain('2 elements');
  await studio.field('Value in ms').fill('700');
  await expect.poll(() => styles(studio, 'output', 'transitionDuration')).toEqual(['0.7s']);
  await expect.poll(studio.timeline).toEqual(['0 + 700', '0 + 700']);

  await studio.pick('large');
  await expect.poll(() => notes(studio)).toContain('The app’s styles set large to 77px');
  await studio.ui.getByRole('navigation').getByTitle('slow', { exact: true }).first().click();
  await expect.poll(() => notes(studio)).toContain('quasar.variables.scss sets slow to 2000ms');
  await studio.field('Value in ms').fill('50');
  const slow = (el: Element) => getComputedStyle(el).getPropertyValue('--motion-duration-slow');
  expect(await studio.app.locator('body').evaluate(slow)).toBe('2000ms');
});

test('by keyboard, an element with no preset gets one, with the line to paste', async () => {
  const studio = await openShop();
  await studio.button('Presets').press('Enter');
  await studio.ui.getByRole('navigation').getByTitle('blurIn').press('Enter');
  await expect.poll(() => studio.violationsIn('[role=dialog]')).toEqual([]);
  await studio.field('Name').fill('promise');
  await studio.page.keyboard.press('Enter');
  await studio.ui.getByText(`v-animate="{ preset: 'promise', onEnd }"`).waitFor();
  await studio.button('Done').press('Enter');
  await expect.poll(() => studio.dialog.count()).toBe(0);
  expect((await studio.exported()).presets).toEqual({
    promise: { options: { effect: 'blurIn', duration: 'brisk' } },
  });

  await studio.ui.getByRole('navigation').getByTitle('list').press('Enter');
  await expect.poll(() => states(studio, '.far')).toEqual(['done']);
  expect(await studio.violationsIn('main')).toEqual([]);
});

test('it offers routes, widths, slow motion and reduced motion', async () => {
  const studio = await openShop({ colorScheme: 'dark' });
  const width = () => studio.app.locator('body').evaluate(() => innerWidth);
  await studio.app.getByLabel('Note').fill('kept');
  await studio.button('Phone').click();
  await expect.poll(width).toBe(390);
  await studio.field('Width in px').fill('1600');
  await expect.poll(width).toBe(1600);

  await studio.button('0.1×').click();
  await studio.app.locator('.far').scrollIntoViewIfNeeded();
  await expect
    .poll(() => studio.app.locator('.far').evaluate((el) => el.getAnimations()[0]?.playbackRate))
    .toBe(0.1);
  await studio.button('Reduced motion').click();
  await studio.ui.getByText('Nothing moves').waitFor();
  expect(await styles(studio, '.card', 'opacity')).toEqual(['1', '1', '1']);
  expect(await studio.violationsIn('main')).toEqual([]);

  await studio.field('Route').click();
  await studio.ui.getByRole('option', { name: '/shop/#/crowd' }).click();
  await expect.poll(() => reach(studio)).toContain('1000 elements');
  expect(await studio.app.getByLabel('Note').inputValue()).toBe('kept');
  await studio.page.reload();
  await expect.poll(() => reach(studio)).toContain('1000 elements');

  await studio.field('Route').fill('//localhost:1/');
  await studio.field('Route').press('Enter');
  await studio.ui.getByText('only pages of this app').waitFor();
});

test('among 1,000 elements, an edit arrives within two frames', async () => {
  const studio = await openShop();
  await studio.app.locator('body').evaluate(() => (location.hash = '/crowd'));
  await expect.poll(() => reach(studio)).toContain('1000 elements');
  await studio.button('Replay').click();
  await studio.scrubTo(3);
  const durations = await studio
    .field('Duration in ms')
    .evaluate(async (field: HTMLInputElement) => {
      field.value = '1234';
      field.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      const card = document.querySelector('iframe').contentDocument.querySelector('.card');
      return card
        .getAnimations()
        .map(({ effect }) => Math.round(Number(effect.getTiming().duration)));
    });
  expect(durations).toContain(1234);
});

test('a draft of dialog changes the app’s own transition, which can be picked and held', async () => {
  const studio = await openShop();
  await studio.pick('dialog');
  await studio.setDuration(1500);
  await studio.choose('Effect', 'blurIn');
  await studio.app.getByRole('button', { name: 'Basket' }).click();
  await expect.poll(() => reach(studio)).toContain('1 element');

  await studio.pick('card');
  await studio.button('Pick').click();
  await studio.app.locator('aside').click();
  await expect.poll(studio.timeline).toEqual(['0 + 1500']);
  await studio.scrubTo(0);
  expect(await styles(studio, 'aside', 'filter')).toEqual(['blur(12px)']);
  await studio.page.keyboard.press('b');
  await expect.poll(() => styles(studio, 'aside', 'scale')).toEqual(['0.92']);
  expect(await styles(studio, 'aside', 'filter')).toEqual(['none']);

  await studio.button('Play').click();
  await expect.poll(() => studio.app.locator('aside').getAttribute('class')).toBe('');
});

test('a save shows its lines, and keeps the undo history and the app’s state', async () => {
  const studio = await openShop();
  await studio.app.getByLabel('Note').fill('kept');
  await studio.setDuration(730);
  await studio.button('Save').click();
  await studio.dialog.getByText('duration fast → 730').waitFor();
  await studio.dialog.getByText('"duration": 730').waitFor();
  await expect.poll(() => studio.violationsIn('[role=dialog]')).toEqual([]);
  expect(existsSync(studioFile())).toBe(false);
  await studio.finish('Save');
  const first = saved();

  await studio.setDuration(740);
  await studio.save();
  expect(saved()).toBe(first.replace('730', '740'));
  expect(await studio.status()).toBe('All saved');

  await studio.button('Undo').click();
  await studio.button('Undo').click();
  await expect.poll(studio.timeline).toContain('0 + 500');
  await studio.save();
  expect(saved()).not.toContain('card');
  expect(await studio.app.getByLabel('Note').inputValue()).toBe('kept');
  expect(await notes(studio)).toBe('');
});

test('what another browser saved is never overwritten, and the designer chooses', async () => {
  const [mine, theirs] = [await openShop(), await openShop()];
  await mine.setDuration(730);
  await theirs.pick('teaser');
  await theirs.setDuration(910);
  await theirs.save();

  await mine.button('Save').click();
  await mine.dialog.getByText('Nothing was overwritten').waitFor();
  await mine.button('Keep both').click();
  await mine.finish('Save');
  expect(saved()).toMatch(/910[^]*730/);

  await mine.setDuration(740);
  writeFileSync(studioFile(), saved().replace('730', '750'));
  await mine.page.reload();
  await mine.button('Choose what to keep').click();
  await mine.dialog.getByText('you changed it too').waitFor();
  await mine.finish('Take the file');
  expect(await mine.duration()).toBe('750');
  await mine.button('Kept drafts').click();
  expect((await mine.download(mine.button('Download'))).content).toContain('740');

  // With no change of its own, a draft just follows.
  await theirs.page.reload();
  expect(await theirs.duration()).toBe('750');
  expect(await theirs.alert()).toBe('');
});
