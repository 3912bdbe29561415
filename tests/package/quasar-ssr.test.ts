import { symlinkSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { durationsOn, noteAnimations } from '../hosts/support/quasar-motion.ts';
import { copyExample } from './support/example.ts';
import { firstRun, hiddenText, opacityOf, scrollTo, useBrowser } from './support/page.ts';
import { startServer } from './support/serve.ts';

const newPage = useBrowser();
let server;

function replaceIn(app, file, pattern, replacement) {
  expect(app.read(file)).toMatch(pattern);
  app.write(file, app.read(file).replace(pattern, replacement));
}

beforeAll(async () => {
  const app = copyExample();
  await app.quasar('mode', 'add', 'ssr', '--webserver', 'hono');
  replaceIn(app, 'src-ssr/server.ts', 'fetch: app.fetch,', "$& hostname: '127.0.0.1',");
  // Without this, a production build says nothing of a mismatched class or style.
  replaceIn(
    app,
    'quasar.config.ts',
    'build: {',
    "$& define: { __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true' },",
  );
  replaceIn(
    app,
    'src/components/HeroSection.vue',
    "effect: 'fadeInUp'",
    "preset: 'chart', effect: 'fadeInUp'",
  );
  replaceIn(app, 'src/components/HeroSection.vue', /duration: 'slow',/, '');
  await app.quasar('build', '-m', 'ssr');
  symlinkSync(app.path('src-ssr/node_modules'), app.path('dist/ssr/node_modules'), 'junction');
  server = await startServer(app.path('dist/ssr'), () => ['index.js']);
});
afterAll(() => server?.close());

const SCRIPTS = '**/assets/*.js';
const hydrated = (page) => page.locator('.card[data-animate-state=waiting]').first().waitFor();

/** Runs in the page: notes each of these elements that is ever fainter than on the frame before. */
function watchForFading(selector) {
  const opacities = new Map();
  window.faded = [];
  requestAnimationFrame(function sample() {
    for (const el of document.querySelectorAll(selector)) {
      const opacity = Number(getComputedStyle(el).opacity);
      if (opacity < opacities.get(el) - 0.05) window.faded.push(el.outerHTML);
      opacities.set(el, opacity);
    }
    requestAnimationFrame(sample);
  });
}

const largestPaint = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        const observer = new PerformanceObserver((list) =>
          resolve(list.getEntries().at(-1).element.tagName),
        );
        observer.observe({ type: 'largest-contentful-paint', buffered: true });
      }),
  );

/** Opens the page with its scripts held back, and returns the function that lets them through. */
async function openUnhydrated(page) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(SCRIPTS, (route) => promise.then(() => route.continue()));
  await page.goto(server.url, { waitUntil: 'commit' });
  await page.waitForFunction(() => performance.now() > 1000 && window.runs.length > 0);
  return resolve;
}

test('with script off, all text is in the HTML and visible', async () => {
  const { page } = await newPage({ javaScriptEnabled: false });
  await page.goto(server.url);
  expect(await page.locator('.card').count()).toBe(6);
  expect(await page.locator('.reading li').count()).toBe(4);
  expect(await hiddenText(page)).toEqual([]);
  await expect.poll(() => opacityOf(page, '.sun')).toBe(1);
});

test('with the bundle failing, all text is visible', async () => {
  const { page } = await newPage();
  await page.route(SCRIPTS, (route) => route.abort());
  await page.goto(server.url);
  expect(await page.locator('.card').count()).toBe(6);
  expect(await hiddenText(page)).toEqual([]);
});

test('with hydration held back, what is painted never hides, and a mount effect goes on', async () => {
  const { page, complaints } = await newPage();
  await page.addInitScript(watchForFading, '.words > *, .sun');
  const hydrate = await openUnhydrated(page);

  // The duration is that of a preset from a token file, so the server has that preset too.
  expect(await firstRun(page, '.sun')).toMatchObject({ name: 'fadeInUp', duration: 1400 });
  expect(await hiddenText(page)).toEqual([]);
  expect(await largestPaint(page)).toBe('H1');

  hydrate();
  await hydrated(page);
  await scrollTo(page, '.card');
  await firstRun(page, '.card');

  expect(await page.evaluate(() => window.faded)).toEqual([]);
  expect(complaints).toEqual([]);
});

test('what the reader scrolled to before hydration stays shown', async () => {
  const { page } = await newPage();
  await page.addInitScript(watchForFading, '.reading :is(h2, li)');
  const hydrate = await openUnhydrated(page);
  await scrollTo(page, '.reading');

  hydrate();
  await page.locator('.chart[data-animate-state=waiting]').waitFor();
  await expect
    .poll(() => page.locator('.rule').evaluate((el) => getComputedStyle(el).transform))
    .toBe('matrix(1, 0, 0, 1, 0, 0)');
  expect(await page.evaluate(() => window.faded)).toEqual([]);
});

test('loaded normally, the page hydrates with no warning and plays what is scrolled to', async () => {
  const { page, complaints } = await newPage();
  await page.goto(server.url);
  await hydrated(page);
  expect(await opacityOf(page, 'h1')).toBe(1);
  expect(await opacityOf(page, '.card')).toBe(0);

  await scrollTo(page, '.card');
  expect(await firstRun(page, '.card')).toMatchObject({ duration: 500 });
  await scrollTo(page, '.reading');
  expect(await firstRun(page, '.reading h2')).toMatchObject({ name: 'fadeInDown' });
  await expect.poll(() => opacityOf(page, '.reading li:last-child')).toBe(1);
  expect(complaints).toEqual([]);
});

test("a page of Quasar's components hydrates with no warning, and they follow the tokens", async () => {
  const { page, complaints } = await newPage();
  await page.goto(`${server.url}table`);
  await page.locator('.q-tab-panels[data-motion-default-time]').waitFor();
  await noteAnimations(page);
  await page.getByRole('tab', { name: 'Evening' }).click();
  // The example sets `shape-change` in its variables file.
  await expect.poll(() => durationsOn(page, '.q-tab__indicator')).toEqual([240]);
  expect(complaints).toEqual([]);
});
