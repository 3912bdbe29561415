import { cpSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { withPick } from '../studio/support/desk.ts';
import { DESK, SHOP } from '../studio/support/shop.ts';
import { useStudio } from '../studio/support/studio.ts';
import { copyExample, emptyApp, installedFile } from './support/example.ts';
import { firstRun, scrollTo, useBrowser } from './support/page.ts';
import { run } from './support/run.ts';
import { serve, startServer } from './support/serve.ts';

const { open, newProfile } = useStudio({ viewport: { width: 1280, height: 800 } });
const newPage = useBrowser();

/** Text that only the Studio, its seam, the inspector or what they read would bring. */
const TRACES =
  /__animate|animate:seam|listAnimated|setPresets|Set in Sass|Preset Studio|--animate-(source|shorthand|sass|rule)-|motion-clock/;

/** A server's bundle leaves `NODE_ENV` to be read as it runs, so it keeps what that guards. */
const GUARDED = /process\.env\.NODE_ENV ?!== ?.production.[^;]*;/g;

const filesUnder = (app, folder: string): string[] =>
  readdirSync(app.path(folder), { recursive: true })
    .map((name) => `${folder}/${name}`)
    .filter((name) => !name.includes('node_modules') && statSync(app.path(name)).isFile());
const sourcesOf = (app) =>
  Object.fromEntries(
    filesUnder(app, 'src')
      .filter((name) => !name.endsWith('.d.ts'))
      .map((name) => [name, app.read(name)]),
  );

const tracesIn = (app) =>
  filesUnder(app, 'dist').filter((name) => TRACES.test(app.read(name).replace(GUARDED, '')));

function edit(app, file: string, text: string, replacement: string) {
  expect(app.read(file)).toContain(text);
  app.write(file, app.read(file).replace(text, replacement));
}

function exampleApp() {
  const app = copyExample();
  // Here the fonts are installed above the app, where a dev server may not read.
  app.write('quasar.config.ts', app.read('quasar.config.ts').replace(/'~@fontsource.*/g, ''));
  return app;
}

async function openPrintedAddress(app, args: string[]) {
  const server = await startServer(app.dir, (port) => [...args, '127.0.0.1', '--port', port]);
  onTestFinished(server.close);
  await expect.poll(server.output).toContain('/__animate/');
  const [address] = /http\S+__animate\//.exec(server.output());
  return open(address, await newProfile());
}

/** Picks a card, drags its curve, sees the cards play it and saves. Gives what they played. */
async function tuneCards(studio, app) {
  const before = sourcesOf(app);
  const card = studio.app.locator('.card').first();
  await studio.ui.getByRole('group', { name: 'Motions' }).waitFor();
  await studio.button('Presets').click();
  await studio.ui.getByRole('navigation').getByTitle('card').getByRole('img').waitFor();
  await studio.pick('default');
  await studio.button('Pick').click();
  // Its link is stretched over all of it, and the click must still mean the card.
  await card.click();
  await studio.dragHandle('Start handle', 110, 60);
  await studio.setDuration(870);
  await expect.poll(studio.timeline).toContain('0 + 870');

  const easing = `cubic-bezier(${(await studio.curve()).join(', ')})`;
  expect(easing).toContain('(0.5');
  await studio.scrubTo(5);
  expect(await card.evaluate((el) => getComputedStyle(el).animationTimingFunction)).toContain(
    easing,
  );

  await studio.save();
  expect(sourcesOf(app)).toEqual({
    ...before,
    'src/studio.motion.tokens.json': expect.stringContaining('"duration": 870'),
  });
  expect(await studio.button('Undo').isEnabled()).toBe(true);
  return { duration: 870, easing };
}

async function expectBuildToPlay(app, url: string, motion: object) {
  expect(tracesIn(app)).toEqual([]);
  const { page, complaints } = await newPage();
  await page.goto(url);
  await page.locator('.card[data-animate-state]').first().waitFor({ state: 'attached' });
  await scrollTo(page, '.card');
  expect(await firstRun(page, '.card')).toMatchObject(motion);
  expect(complaints).toEqual([]);
}

async function serveFolder(app, folder: string) {
  const site = await serve(app.path(folder));
  onTestFinished(site.close);
  return site.url;
}

test('a Quasar app with a base path: its cards and its dialog are tuned, saved and built', async () => {
  const app = exampleApp();
  edit(app, 'quasar.config.ts', 'build: {', "$& publicPath: '/tides/', distDir: 'dist/tides',");
  edit(app, 'src/router/index.ts', 'createWebHistory()', "createWebHistory('/tides/')");
  const studio = await openPrintedAddress(app, [app.cli, 'dev', '--hostname']);
  const motion = await tuneCards(studio, app);

  await studio.button('Pick').click();
  await studio.pick('dialog');
  await studio.setDuration(1200);
  await studio.choose('Effect', 'blurIn');
  await studio.app.getByRole('button', { name: 'Tide alerts' }).click();
  await expect.poll(() => studio.ui.getByTestId('reach').innerText()).toContain('1 element');
  await studio.button('Replay').click();
  await expect.poll(studio.timeline).toEqual(['0 + 1200']);
  await studio.scrubTo(0);
  const dialog = studio.app.locator('.q-dialog__inner');
  expect(await dialog.evaluate((el) => getComputedStyle(el).filter)).toBe('blur(12px)');

  await studio.field('Route').click();
  await studio.ui.getByRole('option', { name: '/tides/table' }).click();
  await studio.app.getByText('Both of today’s tides').waitFor();
  await studio.page.close();

  await app.build();
  await expectBuildToPlay(app, `${await serveFolder(app, 'dist')}tides/`, motion);
}, 360_000);

test('a server-rendered Quasar app', async () => {
  const app = exampleApp();
  await app.quasar('mode', 'add', 'ssr', '--webserver', 'hono');
  edit(app, 'src-ssr/server.ts', 'fetch: app.fetch,', "$& hostname: '127.0.0.1',");
  const studio = await openPrintedAddress(app, [app.cli, 'dev', '-m', 'ssr', '--hostname']);
  const motion = await tuneCards(studio, app);
  await studio.page.close();

  await app.quasar('build', '-m', 'ssr');
  symlinkSync(app.path('src-ssr/node_modules'), app.path('dist/node_modules'), 'junction');
  const server = await startServer(app.path('dist/ssr'), () => ['index.js']);
  onTestFinished(server.close);
  await expectBuildToPlay(app, server.url, motion);
}, 360_000);

function viteApp(source: string, options = {}) {
  const app = emptyApp();
  cpSync(source, app.dir, { recursive: true });
  app.write(
    'vite.config.mjs',
    `import vue from '@vitejs/plugin-vue';
    import animateTokens from 'quasar-app-extension-animate/vite';
    export default { base: '/shop/', build: { outDir: 'dist/shop' }, plugins: [vue(), animateTokens(${JSON.stringify(options)})] };`,
  );
  return { app, vite: installedFile('vite/bin/vite.js') };
}

test('a Vite app with hash routing and a base path', async () => {
  const { app, vite } = viteApp(SHOP);
  const studio = await openPrintedAddress(app, [vite, '--host']);
  const motion = await tuneCards(studio, app);
  await studio.page.close();

  await run(app.dir, process.execPath, vite, 'build');
  await expectBuildToPlay(app, `${await serveFolder(app, 'dist')}shop/`, motion);
}, 360_000);

test('by keyboard, a Quasar toggle is picked, tuned and saved, and the build plays it', async () => {
  const { app, vite } = viteApp(DESK, { quasar: true, onDemand: true });
  // The example has no icons installed.
  edit(app, 'src/main.js', 'icon-set/svg-material-icons.js', 'icon-set/material-icons.js');
  const studio = withPick(await openPrintedAddress(app, [vite, '--host']));
  const { keyboard } = studio.page;
  const before = sourcesOf(app);
  await expect.poll(() => studio.played().then(String)).toContain('Preset card');

  await studio.rowsIn('Motions').filter({ hasText: 'Featured projects' }).press('Enter');
  await studio.button('src/HomePage.vue:10').waitFor();
  expect(await studio.violationsIn('main')).toEqual([]);

  await studio.pickByKeyboard('Archive');
  await expect.poll(studio.motions).toEqual(['scale Token fast']);
  await studio.pickByKeyboard('Quiet');
  await expect.poll(studio.motions).toEqual(['Toggle Token traverse-small-area']);
  await studio.field('Value in ms').fill('870');
  await expect.poll(studio.timeline).toEqual(['0 + 870']);
  expect(await studio.violationsIn('main')).toEqual([]);

  await studio.button('Save').press('Enter');
  await studio.dialog.getByLabel('Changed lines').waitFor();
  await studio.dialog.getByRole('button', { name: 'Save' }).focus();
  await keyboard.press('Enter');
  await expect.poll(studio.status).toBe('All saved');
  expect(sourcesOf(app)).toEqual({
    ...before,
    'src/studio.motion.tokens.json': expect.stringContaining('870'),
  });
  await studio.page.close();

  await run(app.dir, process.execPath, vite, 'build');
  expect(tracesIn(app)).toEqual([]);
  const { page, complaints } = await newPage();
  await page.goto(`${await serveFolder(app, 'dist')}shop/`);
  const thumb = page.locator('.q-toggle__thumb');
  expect(await thumb.evaluate((el) => getComputedStyle(el).transitionDuration)).toBe('0.87s');
  expect(complaints).toEqual([]);
}, 360_000);
