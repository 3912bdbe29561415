import type { Page } from 'playwright';
import { describe, expect, test } from 'vitest';
import { defaultModel } from '../../src/tokens/index.ts';
import { desktop, storyPath, useStorybook, withoutAxe } from '../stories/story-viewer.ts';

const { visit, createViewer } = useStorybook();
const show = createViewer(desktop, withoutAxe);

const { productive, expressive } = defaultModel.schemes;
const inEach = (token: string, base: number) => [
  base,
  productive.duration[token],
  expressive.duration[token],
];

/** From now on, notes the time of each element's first animation, and the properties that it moves. */
const notePlays = (page: Page) =>
  page.evaluate(() => {
    window.plays = new Map();
    new MutationObserver(() => {
      for (const { effect } of document.getAnimations()) {
        const play = {
          duration: effect.getTiming().duration,
          keys: Object.keys(effect.getKeyframes()[0]),
        };
        if (!window.plays.has(effect.target)) window.plays.set(effect.target, play);
      }
    }).observe(document.body, { subtree: true, childList: true, attributes: true });
  });

const playsOf = (page: Page, selector: string) =>
  page.locator(selector).evaluateAll((all) => all.map((el) => window.plays.get(el)));
const timesOf = async (page: Page, selector: string) =>
  (await playsOf(page, selector)).map((play) => play && Math.round(play.duration));

const setGlobals = (page: Page, globals: object) =>
  page.evaluate((globals) => window.__STORYBOOK_PREVIEW__.onUpdateGlobals({ globals }), globals);

test('Foundations plays one preset in each scheme, and lists each scheme’s values', async () => {
  const { page } = await show('foundations--schemes');
  await notePlays(page);
  await page.getByRole('button', { name: 'Replay' }).click();
  await expect.poll(() => timesOf(page, '.cards > :first-child')).toEqual(inEach('fast', 500));
  expect(await page.locator('[data-row="duration fast"] td').allInnerTexts()).toEqual(
    inEach('fast', 500).map((ms) => `${ms}ms`),
  );
  expect(await page.locator('[data-row="duration slower"]').count()).toBe(0);
});

test('the introduction’s sketches play the chosen scheme, and say its time', async () => {
  const { page } = await show('introduction--introduction');
  await notePlays(page);
  for (const [name, { duration }] of Object.entries({
    Productive: productive,
    Expressive: expressive,
  })) {
    const ms = duration['traverse-large-area-open'];
    await page.getByRole('button', { name }).click();
    await expect.poll(() => timesOf(page, '.dialog .subject')).toEqual([ms]);
    expect(await page.locator('figure:has(.dialog) code').innerText()).toContain(`${ms}ms`);
  }
});

describe('a change in the toolbar', () => {
  async function open(id: string) {
    const { page } = await visit(storyPath(id));
    await page.waitForFunction(
      () => window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished',
    );
    return page;
  }

  test.for([
    ['foundations--durations', '[data-token=fast] code'],
    ['filmstrips-presets--card', '[data-fact=Duration]'],
  ])('puts %s in a scheme, and takes it out again', async ([id, selector]) => {
    const page = await open(id);
    const text = () => page.locator(selector).innerText();
    await setGlobals(page, { motionScheme: 'productive' });
    await expect.poll(text).toContain(`${productive.duration.fast}ms`);
    await setGlobals(page, { motionScheme: 'default' });
    await expect.poll(text).toContain('500ms');
    expect(await page.locator('html').getAttribute('data-motion-scheme')).toBeNull();
  });

  test('plays a story again in the scheme, then as a fade, and then not at all', async () => {
    const page = await open('effects-presets--card');
    const CARD = '.scene [data-animate-state] >> nth=0';
    await notePlays(page);
    await setGlobals(page, { motionScheme: 'expressive' });
    await expect.poll(() => timesOf(page, CARD)).toEqual([expressive.duration.fast]);

    await setGlobals(page, { motion: 'fade' });
    await expect
      .poll(async () => (await playsOf(page, CARD))[0]?.keys.toSorted())
      .toEqual(['composite', 'computedOffset', 'easing', 'offset', 'opacity']);

    await setGlobals(page, { motion: 'reduce' });
    await expect.poll(() => playsOf(page, CARD)).toEqual([undefined]);
    expect(await page.locator('html').getAttribute('data-animate-fade')).toBeNull();
  });
});
