import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { styleOf, useBrowser } from '../package/support/page.ts';
import { run } from '../package/support/run.ts';
import { startServer } from '../package/support/serve.ts';
import { tokenFile } from '../package/support/token-file.ts';
import { expectHotSave, expectNoStudioIn, expectSample, expectSite } from './support/checks.ts';
import { expectStudioInDevTools } from './support/devtools.ts';
import { installHost, writeFiles } from './support/install.ts';
import {
  expectQuasarToFollow,
  quasarScript,
  quasarTemplate,
  quasarTokens,
} from './support/quasar-motion.ts';
import {
  codedPresets,
  component,
  PACKAGE,
  played,
  sassOverride,
  tokenFiles,
  tokenOptions,
  WARNING,
} from './support/sample.ts';
import { useStudioCheck } from './support/studio.ts';

const config = (settings = {}) =>
  `export default defineNuxtConfig(${JSON.stringify({
    modules: [`${PACKAGE}/nuxt`],
    animate: { ...tokenOptions, presets: codedPresets, quasar: true },
    css: ['quasar/dist/quasar.css', '~/motion.scss'],
    vite: {
      define: { __QUASAR_SSR__: true, __QUASAR_SSR_CLIENT__: true },
      // Vite's scan misses the second, which DevTools imports, and would reload the page for it.
      optimizeDeps: { include: ['quasar', '@vue/devtools-core'] },
    },
    app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
    // Without this, a production build says nothing of a mismatched class or style.
    debug: { hydration: true },
    compatibilityDate: '2026-12-01',
    devtools: { enabled: false },
    telemetry: false,
    ...settings,
  })});`;

const page = component(
  quasarScript,
  `<p id="layer" v-animate="'layered'">A layer's preset</p>
  <AnimateText text="Auto-imported words" />
  <p id="mount" v-animate="{ preset: 'teaser', trigger: 'mount' }">Played by the server's HTML</p>${quasarTemplate}`,
);
const times = { ...played, layer: 222 };

const files = {
  ...tokenFiles('app'),
  'nuxt.config.ts': config(),
  'app/app.vue': page,
  ...quasarTokens('app'),
  'app/plugins/quasar.js': `
    import { QDialog, QExpansionItem, QItem, QLinearProgress, Quasar } from 'quasar';
    export default defineNuxtPlugin(({ vueApp, hook }) => {
      const components = { QDialog, QExpansionItem, QItem, QLinearProgress };
      vueApp.use(Quasar, { components }, { req: { headers: {} }, res: {} });
      hook('app:mounted', () => vueApp.config.globalProperties.$q.onSSRHydrated());
    });`,
  'app/motion.scss': `
    @use '${PACKAGE}/scss' as motion;
    :root { --motion-duration-fast: 450ms; }
    main { transition: color motion.duration(brand); }`,
  'app/own-styles.scss': `
    @use '${PACKAGE}/scss' as motion with (${sassOverride});
    @use '${PACKAGE}/css';
    main { transition: color motion.duration(brand); }`,
  'layers/brand/nuxt.config.ts': 'export default defineNuxtConfig({});',
  'layers/brand/app/brand.motion.tokens.json': tokenFile(
    {},
    { layered: { effect: 'scaleIn', duration: 222 } },
  ),
};

const newPage = useBrowser();
const expectStudio = useStudioCheck();
const NUXT = 'node_modules/nuxt/bin/nuxt.mjs';
const nuxt = (...args) => run(app.dir, process.execPath, NUXT, ...args);
let app;

beforeAll(async () => {
  app = await installHost('nuxt', 'my app ');
  writeFiles(app, files);
});

function configure(settings) {
  app.write('nuxt.config.ts', config(settings));
  onTestFinished(() => app.write('nuxt.config.ts', config()));
}

const serverHtmlOf = async (url) =>
  /<p id="mount"[^>]*>/.exec(await (await fetch(url)).text())?.[0];

test('nuxt build serves the sample, which hydrates with no warning', async () => {
  expect(await nuxt('build')).toMatch(WARNING);
  const server = await startServer(app.dir, () => ['.output/server/index.mjs']);
  onTestFinished(server.close);
  expect(await serverHtmlOf(server.url)).toContain('--motion-duration-brand');
  const { page: scriptless } = await newPage({ javaScriptEnabled: false });
  await scriptless.goto(server.url);
  expect(await styleOf(scriptless, '#scheme', '--motion-duration-paced')).toBe('.567s');
  const tab = await newPage();
  await expectSample(tab, server.url, times);
  expect(await tab.page.locator('main').textContent()).toContain('Auto-imported');
  await expectQuasarToFollow(tab);
  expectNoStudioIn(app.path('.output'));
});

test('nuxt generate does the same, also where the app loads the styles itself', async () => {
  configure({
    css: ['~/own-styles.scss'],
    animate: { ...tokenOptions, presets: codedPresets, css: false },
  });
  await nuxt('generate');
  await expectSite(await newPage(), app.path('.output/public'), times);
});

test('nuxt dev plays the sample, takes a save on both sides, and has the Studio in DevTools', async () => {
  configure({ devtools: { enabled: true, disableAuthorization: true } });
  const server = await startServer(app.dir, (port) => [
    NUXT,
    'dev',
    '--host',
    '127.0.0.1',
    '--port',
    port,
    '--no-fork',
  ]);
  onTestFinished(server.close);
  await expect.poll(() => serverHtmlOf(server.url), { timeout: 240_000 }).toBeDefined();
  const tab = await newPage();
  await expectSample(tab, server.url, times);
  await expectQuasarToFollow(tab);
  await expectHotSave(tab, app, 'app');
  expect(tab.complaints).toEqual([]);

  app.write('app/studio.motion.tokens.json', tokenFile({}, { teaser: { duration: 777 } }));
  await expect.poll(() => serverHtmlOf(server.url)).toContain('777ms');
  app.remove('app/studio.motion.tokens.json');
  await expectStudio(server, app, 'app');
  await expectStudioInDevTools(await newPage(), server.url);
});

test("the options, directives and the project's names are typed", async () => {
  app.write(
    'tsconfig.json',
    JSON.stringify({
      files: [],
      references: ['app', 'node'].map((name) => ({ path: `./.nuxt/tsconfig.${name}.json` })),
    }),
  );
  onTestFinished(() => app.remove('app/Typed.vue'));
  onTestFinished(() => app.write('nuxt.config.ts', config()));
  app.write(
    'app/Typed.vue',
    `<script setup lang="ts">
    import type { CustomNames } from '${PACKAGE}';
    const name: keyof CustomNames = 'preset:layered';
    const { animateIn } = useAnimate();
    </script>
    <template><p v-animate="{ trigger: 'never' }" /><AnimateItem :once="'twice'" /></template>`,
  );
  app.write('nuxt.config.ts', `${config()}\ndefineNuxtConfig({ animate: { unit: 'hours' } });`);
  await nuxt('prepare');
  const vueTsc = run(
    app.dir,
    process.execPath,
    'node_modules/vue-tsc/bin/vue-tsc.js',
    '-b',
    '--noEmit',
  );
  const errors = (await vueTsc.catch(({ message }) => message)).match(/error TS.*/g);
  expect(errors).toEqual([
    expect.stringContaining('"never"'),
    expect.stringContaining('boolean'),
    expect.stringContaining('"hours"'),
  ]);
});

test.for([
  [undefined, PACKAGE],
  ['@vueuse/nuxt', '@vueuse/core'],
  ['motion-v/nuxt', 'motion-v'],
])('beside %s, useAnimate is auto-imported from %s with no warning', async ([other, source]) => {
  configure({ modules: [other, `${PACKAGE}/nuxt`] });
  expect(await nuxt('prepare')).not.toMatch(/duplicate/i);
  expect(app.read('.nuxt/types/imports.d.ts').match(/const useAnimate:.*/g)).toEqual([
    expect.stringContaining(source),
  ]);
});
