import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { emptyApp, installedFile } from './support/example.ts';
import { repository } from './support/pack.ts';
import { styleOf, useBrowser } from './support/page.ts';
import { run } from './support/run.ts';
import { serve, startServer } from './support/serve.ts';
import { tokenFile } from './support/token-file.ts';

const files = {
  'package.json': '{ "type": "module" }',
  'vite.config.js': `
    import tailwind from '@tailwindcss/vite';
    import animateTokens from 'quasar-app-extension-animate/vite';
    export default { plugins: [tailwind(), animateTokens()] };`,
  'index.html': `
    <script type="module" src="/src/main.js"></script>
    <p id="built-in" class="transition duration-fast hover:duration-slow">Built in</p>
    <p id="own" class="transition duration-press hover:duration-lift">Own</p>
    <p id="plain" class="transition">Plain</p>
    <p id="entering" class="animate-in fade-in">Entering</p>`,
  'src/main.js': `import './style.css';\nimport 'quasar-app-extension-animate/css';`,
  'src/style.css': `
    @import 'tailwindcss' source(none);
    @import 'quasar-app-extension-animate/tailwind';
    @import 'tw-animate-css';
    @source '../index.html';`,
  'src/app.motion.tokens.json': tokenFile({ press: 90, lift: 700, 'simple-fade-in': 120 }),
};

const newPage = useBrowser();
let app, vite;

beforeAll(() => {
  app = emptyApp();
  vite = installedFile('vite/bin/vite.js');
  for (const [file, content] of Object.entries(files)) app.write(file, content);
  for (const name of ['tailwindcss', '@tailwindcss/vite', 'tw-animate-css']) {
    const link = app.path(`node_modules/${name}`);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(repository, 'node_modules', name), link, 'junction');
  }
});

test.each([
  [
    'the dev server',
    () => startServer(app.dir, (port) => [vite, '--host', '127.0.0.1', '--port', port]),
  ],
  [
    'a build',
    () => run(app.dir, process.execPath, vite, 'build').then(() => serve(app.path('dist'))),
  ],
])("in %s, Tailwind's timing follows the tokens, under variants too", async (_, start) => {
  const site = await start();
  onTestFinished(() => site.close());
  const { page } = await newPage();
  await page.goto(site.url);
  await page.mouse.move(600, 600);
  const duration = (id) => styleOf(page, id, 'transition-duration');

  await expect.poll(() => duration('#plain')).toBe('0.12s');
  expect(await styleOf(page, '#entering', 'animation-duration')).toBe('0.12s');
  for (const [id, atRest, hovered] of [
    ['#built-in', '0.5s', '2s'],
    ['#own', '0.09s', '0.7s'],
  ]) {
    expect(await duration(id)).toBe(atRest);
    await page.hover(id);
    await expect.poll(() => duration(id)).toBe(hovered);
  }
});
