import { globSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '../hosts/support/install.ts';
import {
  durationsOn,
  expectQuasarToFollow,
  noteAnimations,
  quasarScript,
  quasarTemplate,
  quasarTokens,
} from '../hosts/support/quasar-motion.ts';
import { PACKAGE, sassOverride } from '../hosts/support/sample.ts';
import { emptyApp, installedFile } from './support/example.ts';
import { useBrowser } from './support/page.ts';
import { run } from './support/run.ts';
import { serve, startServer } from './support/serve.ts';

const files = {
  ...quasarTokens('src'),
  'package.json': '{ "type": "module" }',
  'index.html':
    '<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.js"></script>',
  'vite.config.js': `
    import { quasar } from '@quasar/vite-plugin';
    import vue from '@vitejs/plugin-vue';
    import animateTokens from '${PACKAGE}/vite';
    export default ({ mode }) => ({
      plugins: [vue(), quasar(), animateTokens({ quasar: mode !== 'off' })],
      build: { outDir: 'dist/' + mode },
    });`,
  'src/main.js': `
    import { Quasar } from 'quasar';
    import { createApp } from 'vue';
    import 'quasar/src/css/index.sass';
    import '${PACKAGE}/css/transitions';
    import App from './App.vue';
    import './motion.scss';
    createApp(App).use(Quasar).mount('#app');`,
  'src/App.vue': `<script setup>import { ref } from 'vue'; ${quasarScript}</script>
    <template>${quasarTemplate}</template>`,
  'src/motion.scss': `@use '${PACKAGE}/scss' with (${sassOverride});\n@use '${PACKAGE}/css';`,
};

const newPage = useBrowser();
let app, vite;

const built = (mode: string, extension: string) =>
  globSync(app.path(`dist/${mode}/assets/*.${extension}`))
    .map((path) => readFileSync(path, 'utf8'))
    .join('');

async function openBuilt(mode: string) {
  const site = await serve(app.path(`dist/${mode}`));
  onTestFinished(site.close);
  const tab = await newPage();
  await tab.page.goto(site.url);
  return tab;
}

describe('Quasar in Vite', () => {
  beforeAll(async () => {
    app = emptyApp();
    vite = installedFile('vite/bin/vite.js');
    writeFiles(app, files);
    for (const mode of ['on', 'off']) {
      await run(app.dir, process.execPath, vite, 'build', '--mode', mode);
    }
  });

  test('the production build follows a token file and an override in Sass', async () => {
    await expectQuasarToFollow(await openBuilt('on'));
  });

  test('so does the dev server', async () => {
    const args = (port) => [vite, '--host', '127.0.0.1', '--port', port];
    const server = await startServer(app.dir, args);
    onTestFinished(server.close);
    const tab = await newPage();
    await tab.page.goto(server.url);
    await expectQuasarToFollow(tab);
  });

  test("with the option off, Quasar's motion is its own, and nothing of the option is built in", async () => {
    const { page } = await openBuilt('off');
    await noteAnimations(page);
    await page.locator('#toggle').click();
    const times = (selector) => expect.poll(() => durationsOn(page, selector));
    await times('.q-item, .q-expansion-item__content, .q-dialog__inner').toEqual([300]);
    await times('.q-linear-progress__model').toEqual([2100]);
    expect(built('off', '{js,css}')).not.toMatch(/motion-no-travel|data-motion-popup/);
  });

  test('the option pulls no component into the bundle', () => {
    const componentsIn = (mode) =>
      built(mode, 'js')
        .match(/(?<=\bname:.)Q[A-Z]\w+/g)
        .sort();
    expect(componentsIn('on')).toEqual(componentsIn('off'));
    expect(componentsIn('on')).toContain('QDialog');
    expect(componentsIn('on')).not.toContain('QMenu');
  });

  test('its script and its styles together add at most 6 kB gzipped', async ({ annotate }) => {
    const size = (mode, extension) => gzipSync(built(mode, extension), { level: 9 }).length;
    const [script, styles] = ['js', 'css'].map((each) => size('on', each) - size('off', each));
    await annotate(`${script} bytes of script, ${styles} of styles`);
    expect(script + styles).toBeLessThanOrEqual(6144);
  });
});
