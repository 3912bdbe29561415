// What every host shows of the option `quasar`: one time from a token file, one from a preset.

import type { Page } from 'playwright';
import { expect } from 'vitest';
import { tokenFile } from '../../package/support/token-file.ts';

export const quasarScript = 'const isOpen = ref(false);';

export const quasarTemplate = `
  <button id="toggle" @click="isOpen = !isOpen">Toggle</button>
  <q-item :active="isOpen">A rule of Quasar's</q-item>
  <q-expansion-item :model-value="isOpen" label="A slide">Text</q-expansion-item>
  <q-linear-progress :value="isOpen ? 1 : 0" />
  <q-dialog :model-value="isOpen" seamless>A popup</q-dialog>`;

/** The dialog takes the token `fast`, which the sample's styles override. */
export const quasarTokens = (dir: string) => ({
  [`${dir}/quasar.motion.tokens.json`]: tokenFile(
    { 'color-change': 612, 'shape-change': 623, 'traverse-medium-area-open': 634 },
    { dialog: { effect: 'blurIn', duration: 'fast' } },
  ),
});

/** Notes animations as the page changes, since a busy machine may show few frames of one. */
export const noteAnimations = (page: Page) =>
  page.evaluate(() => {
    window.noted = new Set();
    const note = () => document.getAnimations().forEach((each) => window.noted.add(each));
    new MutationObserver(note).observe(document.body, { subtree: true, attributes: true });
  });

/** The durations of those noted on elements that match, in order. */
export const durationsOn = (page: Page, selector: string) =>
  page.evaluate((selector) => {
    const effects = [...window.noted].map(({ effect }) => effect);
    const own = effects.filter(({ target }) => target.matches(selector));
    return [...new Set(own.map((effect) => Math.round(effect.getTiming().duration)))];
  }, selector);

/** Opens and closes Quasar's components, and expects them to move by the app's tokens. */
export async function expectQuasarToFollow({ page, complaints }, fast = 450) {
  const toggle = () => page.locator('#toggle').dispatchEvent('click');
  const expectTimes = (selector, ms) =>
    expect.poll(() => durationsOn(page, selector)).toEqual([ms]);
  await noteAnimations(page);
  await toggle();
  await expectTimes('.q-item', 612);
  await expectTimes('.q-linear-progress__model', 623);
  await expectTimes('.q-expansion-item__content', 634);
  await expectTimes('.q-dialog__inner', fast);

  await page.waitForFunction(() => {
    const dialog = document.querySelector('.q-dialog__inner');
    return !dialog.className.includes('-active') && dialog.getAnimations().length === 0;
  });
  await page.evaluate(() => window.noted.clear());
  await toggle();
  await page.locator('.q-dialog').waitFor({ state: 'detached' });
  await expectTimes('.q-dialog__inner', fast);
  expect(complaints).toEqual([]);
}
