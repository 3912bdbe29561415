import { existsSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import lock from '../../package-lock.json' with { type: 'json' };
import manifest from '../../package.json' with { type: 'json' };
import { appIn } from './support/example.ts';
import { copyRepository } from './support/pack.ts';
import { firstRun, opacityOf, scrollTo, styleOf, useBrowser } from './support/page.ts';
import { npmInstall, run } from './support/run.ts';
import { serve, startServer } from './support/serve.ts';
import { tokenFile } from './support/token-file.ts';

const files = {
  'package.json': '{ "private": true, "type": "module" }',
  'index.html':
    '<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.js"></script>',
  'vite.config.js': `
    import vue from '@vitejs/plugin-vue';
    import animateTokens from 'quasar-app-extension-animate/vite';
    export default { plugins: [vue(), animateTokens()] };`,
  'src/main.js': `
    import { createApp } from 'vue';
    import 'quasar-app-extension-animate/css';
    import 'quasar-app-extension-animate/css/catalog';
    import App from './App.vue';
    createApp(App).mount('#app');`,
  'src/App.vue': `
    <script setup>
    import { vAnimate } from 'quasar-app-extension-animate';
    </script>
    <template>
      <h1 v-animate="'bounceIn'" style="margin-bottom: 200vh">Title</h1>
      <p v-animate="'teaser'">Text</p>
      <hr class="duration-brand" />
    </template>`,
  'src/shop/shop.motion.tokens.json': tokenFile(
    { brand: 444 },
    { teaser: { effect: 'scaleIn', duration: 'brand' } },
  ),
};

const newPage = useBrowser();
const VITE = 'node_modules/vite/bin/vite.js';
let app;

beforeAll(async () => {
  const remote = mkdtempSync(join(inject('folders').scratch, 'remote-'));
  await copyRepository(remote);
  const git = (...args) =>
    run(remote, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args);
  await git('init');
  await git('add', '--all');
  await git('commit', '--no-verify', '--no-gpg-sign', '--message', 'Snapshot');

  app = appIn(mkdtempSync(join(inject('folders').scratch, 'plain-vue-')));
  for (const [file, content] of Object.entries(files)) app.write(file, content);
  // As locked, so that a new release of one can't fail this test.
  const tools = ['vue', 'vite', '@vitejs/plugin-vue'].map(
    (name) => `${name}@${lock.packages[`node_modules/${name}`].version}`,
  );
  await npmInstall(app.dir, `git+${pathToFileURL(remote)}`, ...tools);
});

async function expectMotion(url) {
  const { page, complaints } = await newPage();
  await page.goto(url);
  expect(await firstRun(page, 'h1')).toMatchObject({ name: 'bounceIn', duration: 750 });
  expect(await opacityOf(page, 'p')).toBe(0);
  await scrollTo(page, 'p');
  expect(await firstRun(page, 'p')).toMatchObject({ duration: 444 });
  await expect.poll(() => opacityOf(page, 'p')).toBe(1);
  expect(await styleOf(page, 'hr', 'transition-duration')).toBe('0.444s');
  expect(complaints).toEqual([]);
}

test('installing from a git URL brings neither Quasar nor Sass', () => {
  const isInstalled = (name) => existsSync(app.path(`node_modules/${name}`));
  expect(['quasar', 'sass', 'sass-embedded', manifest.name].filter(isInstalled)).toEqual([
    manifest.name,
  ]);
});

test('plain Vue, built by Vite, plays effects and a preset from a token file', async () => {
  await run(app.dir, process.execPath, VITE, 'build');
  const site = await serve(app.path('dist'));
  onTestFinished(site.close);
  await expectMotion(site.url);
  expect(app.read('src/motion-tokens.d.ts')).toContain("'preset:teaser': true");
});

test("plain Vue does the same on Vite's dev server", async () => {
  const server = await startServer(app.dir, (port) => [
    VITE,
    '--host',
    '127.0.0.1',
    '--port',
    port,
  ]);
  onTestFinished(server.close);
  await expectMotion(server.url);
});

test('the command line is installed', async () => {
  const output = await run(
    app.dir,
    'npx',
    '--no',
    'animate-tokens',
    'src/shop/shop.motion.tokens.json',
  );
  expect(output).toContain("'brand': 444ms");
});
