import type { Page } from 'playwright';
import { expect, test } from 'vitest';
import { effects } from '../../src/tokens/effects/effects.ts';
import { axeViolations } from './axe.ts';
import { desktop, storyPath, useStorybook } from './story-viewer.ts';

const { visit } = useStorybook();

async function openGallery(options = {}) {
  const { page } = await visit(storyPath('effects-gallery--gallery'), { ...desktop, ...options });
  await page.locator('.ghost').first().waitFor();
  return page;
}

const button = (page: Page, name: string) => page.getByLabel(name, { exact: true });

/** How far each compared effect is through its run. */
const progress = (page: Page) =>
  page
    .locator('.lane > *')
    .evaluateAll((all) => all.map((el) => -el.getAnimations()[0]?.effect.getTiming().delay / 1000));

test('with reduced motion and nothing playing, each tile is a picture of its own effect', async () => {
  const page = await openGallery({ reducedMotion: 'reduce' });
  const undrawn = page.locator('.tile:not(:has(.ghost))');
  expect(await undrawn.count(), 'tiles far below wait').toBeGreaterThan(effects.length / 2);
  await expect
    .poll(() => undrawn.evaluateAll((tiles) => (tiles[0]?.scrollIntoView(), tiles.length)))
    .toBe(0);
  const pictures = await page
    .locator('.tile')
    .evaluateAll((tiles) =>
      tiles.map((tile) => [...tile.querySelectorAll('.ghost')].map((el) => el.outerHTML).join()),
    );
  const names = await page.locator('.tile a').allInnerTexts();
  const repeats = names.filter(
    (_, index) => pictures.indexOf(pictures[index]) !== pictures.lastIndexOf(pictures[index]),
  );

  expect(pictures).toHaveLength(effects.length);
  // shake and shakeX are two names of one effect, and fadeThroughOut is fadeOut with another timing.
  expect(repeats.toSorted()).toEqual(['fadeOut', 'fadeThroughOut', 'shake', 'shakeX']);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);

  const top = async (selector: string) =>
    (await button(page, 'Play glideInUp').locator(selector).first().boundingBox()).y;
  expect(await top('.ghost i')).toBeGreaterThan((await top('.art-work')) + 10);
});

test('it narrows to the effects that match every word, says when none does, and copies', async () => {
  const page = await openGallery({ permissions: ['clipboard-read', 'clipboard-write'] });
  const names = () => page.locator('.tile a').allInnerTexts();

  await button(page, 'Copy blurIn').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(`<div v-animate="'blurIn'">…</div>`);
  await button(page, 'Copy blurOut').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(
      `<AnimateTransition exit="blurOut">\n  <div v-if="isShown">…</div>\n</AnimateTransition>`,
    );

  await page.getByLabel('Search effects').fill('zoom up');
  await expect.poll(names).toEqual(['zoomInUp', 'zoomOutUp']);
  await page.getByRole('button', { name: 'Exits' }).click();
  await expect.poll(names).toEqual(['zoomOutUp']);
  await page.getByLabel('Search effects').fill('teleport');
  await page.getByText('No effect matches').waitFor();
  expect(await names()).toEqual([]);
});

test('a tile plays on hover, focus and tap, and then rests', async () => {
  const page = await openGallery({ hasTouch: true });
  const gestures = { hover: 'zoomOut', focus: 'zoomOutUp', tap: 'zoomOutDown' };
  for (const [gesture, effect] of Object.entries(gestures)) {
    const tile = button(page, `Play ${effect}`);
    // Not by `animationstart`, which a run that is over within one slow frame never sends.
    await tile.evaluate((el) => {
      new MutationObserver(() => {
        const [animation] = el.querySelector('[data-animate-state]')?.getAnimations() ?? [];
        if (animation) el.dataset.played = animation.animationName;
      }).observe(el, { subtree: true, attributeFilter: ['data-animate-state'] });
    });
    await tile[gesture]();
    await expect.poll(() => tile.getAttribute('data-played'), { message: gesture }).toBe(effect);
    await page.mouse.move(0, 0);
    await expect
      .poll(() => tile.locator('.art-work:not([data-animate-state])').isVisible())
      .toBe(true);
  }
});

test('up to four effects are compared on one clock, which plays and can be dragged', async () => {
  const page = await openGallery();
  await page.getByLabel('Search effects').fill('own');
  for (const name of ['beat', 'glideInUp', 'blurIn', 'scaleOut', 'landing']) {
    await button(page, `Compare ${name}`).dispatchEvent('click');
  }
  const tray = page.getByRole('region', { name: 'Comparison' });
  expect(await tray.locator('p').allInnerTexts()).toEqual([
    'glideInUp',
    'blurIn',
    'scaleOut',
    'landing',
  ]);
  await expect.poll(() => progress(page)).toEqual([1, 1, 1, 1]);

  await tray.getByLabel('Time').fill('200');
  await expect.poll(() => progress(page)).toEqual([0.25, 0.25, 0.25, 0.25]);
  const opacity = await tray.locator('.blurIn').evaluate((el) => +getComputedStyle(el).opacity);
  expect(opacity).toBeGreaterThan(0.1);
  expect(opacity).toBeLessThan(0.9);
  expect(await axeViolations(page, '.compare-tray')).toEqual([]);

  await button(page, 'Remove blurIn').click();
  expect(await button(page, 'Compare blurIn').getAttribute('aria-pressed')).toBe('false');
  await expect.poll(() => progress(page)).toEqual([1, 1, 1]);
});

test('a full tray fits a phone’s screen', async () => {
  const page = await openGallery({ viewport: { width: 390, height: 700 } });
  for (const name of [
    'lightSpeedInRight',
    'rotateInDownRight',
    'bounceInDown',
    'fadeInBottomRight',
  ]) {
    await button(page, `Compare ${name}`).dispatchEvent('click');
  }
  const tray = page.getByRole('region', { name: 'Comparison' });
  const { x, width } = await tray.boundingBox();
  const ends = await tray
    .locator('li, button, input, select')
    .evaluateAll((all) => all.map((el) => el.getBoundingClientRect().right));
  expect(Math.max(...ends)).toBeLessThan(x + width);
  expect(x + width).toBeLessThan(390);
});

test('Back finds the search, the kind and the tray as they were left', async () => {
  const page = await openGallery();
  await page.getByLabel('Search effects').fill('zoom up');
  await page.getByRole('button', { name: 'Exits' }).click();
  await button(page, 'Compare zoomOutUp').click();

  await page.goto(page.url().replace('effects-gallery--gallery', 'effects-exits--zoom-out-up'));
  await page.goBack();
  await button(page, 'Remove zoomOutUp').waitFor();
  expect(await page.getByLabel('Search effects').inputValue()).toBe('zoom up');
  expect(await page.locator('.tile a').allInnerTexts()).toEqual(['zoomOutUp']);
});
