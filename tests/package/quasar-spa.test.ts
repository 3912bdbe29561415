import { afterAll, beforeAll, expect, test } from 'vitest';
import { copyExample } from './support/example.ts';
import { firstRun, hiddenText, opacityOf, scrollTo, styleOf, useBrowser } from './support/page.ts';
import { serve } from './support/serve.ts';
import { tokenFile } from './support/token-file.ts';

const probes = `
<template>
  <router-view />
  <div id="by-sass" />
  <div id="by-class" class="animated duration-shape-change" />
  <div id="by-runtime" v-animate="{ duration: 'shape-change' }">Probe</div>
</template>
<style lang="scss">
#by-sass { transition-duration: duration(shape-change), duration(fast); }
</style>`;

const newPage = useBrowser();
let site;

beforeAll(async () => {
  const app = copyExample();
  app.remove('quasar.extensions.json');
  await app.quasar('ext', 'invoke', 'animate');
  // The variables file sets `shape-change` too, and should win.
  app.write('src/a/b/brand.motion.tokens.json', tokenFile({ 'shape-change': 111, fast: 650 }));
  app.write('src/App.vue', probes);
  site = await serve(await app.build());
});
afterAll(() => site?.close());

async function open() {
  const opened = await newPage();
  await opened.page.goto(site.url);
  await opened.page.locator('.card[data-animate-state=waiting]').first().waitFor();
  return opened;
}

test('a card is hidden before its trigger, part-way during its run and shown after it', async () => {
  const { page } = await open();
  expect(await opacityOf(page, '.card')).toBe(0);

  await page.evaluate(() => (window.held = '.card:first-child'));
  await scrollTo(page, '.card');
  await firstRun(page, '.card:first-child');
  const card = page.locator('.card').first();
  await card.evaluate((el) => (el.getAnimations()[0].currentTime = 60));
  expect(await opacityOf(page, '.card')).toBeGreaterThan(0.05);
  expect(await opacityOf(page, '.card')).toBeLessThan(0.95);

  await card.evaluate((el) => el.getAnimations()[0].play());
  await expect.poll(() => card.getAttribute('data-animate-state')).toBe('done');
  expect(await opacityOf(page, '.card')).toBe(1);
  expect(await styleOf(page, '.card', 'translate')).toBe('none');
});

test("the helpers play one of Quasar's effects, which quasar.config doesn't list", async () => {
  const { page } = await open();
  expect(await opacityOf(page, '.reading h2')).toBe(0);
  await scrollTo(page, '.reading');
  expect(await firstRun(page, '.reading h2')).toMatchObject({ name: 'fadeInDown', duration: 800 });
  await expect.poll(() => opacityOf(page, '.reading li:last-child')).toBe(1);
});

test('a duration added in quasar.variables.scss is the one that plays', async () => {
  const { page } = await open();
  await scrollTo(page, '.reading');
  expect(await firstRun(page, '.rule')).toMatchObject({ name: 'transform', duration: 1200 });
});

test('an override in quasar.variables.scss wins over a token file, in Sass, classes and runtime', async () => {
  const { page } = await open();
  expect(await styleOf(page, '#by-sass', 'transition-duration')).toBe('0.24s, 0.65s');
  expect(await styleOf(page, '#by-class', 'animation-duration')).toBe('0.24s');
  await scrollTo(page, '#by-runtime');
  expect(await firstRun(page, '#by-runtime')).toMatchObject({ duration: 240 });
});

test("a token file's durations and presets play, wherever under src it lies", async () => {
  const { page } = await open();
  await scrollTo(page, '.card');
  expect(await firstRun(page, '.card')).toMatchObject({ duration: 650 });
  await scrollTo(page, '.chart');
  expect(await firstRun(page, '.chart')).toMatchObject({
    duration: 1400,
    easing: 'cubic-bezier(0.2, 0, 0, 1)',
  });
});

test('scrolling to the end shows all of the page, with nothing in the console', async () => {
  const { page, complaints } = await open();
  for (const part of ['.cards', '.reading', 'footer']) {
    await scrollTo(page, part);
    await firstRun(page, `${part} *`);
  }
  await scrollTo(page, '#coves h2');
  await expect.poll(() => hiddenText(page)).toEqual([]);
  expect(complaints).toEqual([]);
});
